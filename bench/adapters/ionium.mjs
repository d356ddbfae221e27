import * as ionium from 'ionium/react'
import { adaptZeduxApi } from './zeduxApi.mjs'

export const { createCounter, createFamily, createGraph, createPairs, createRows } =
  adaptZeduxApi(ionium)
