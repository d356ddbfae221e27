import * as ionium from 'ionium/react'
import { adaptZeduxApi } from './zeduxApi.mjs'

export const {
  createCounter,
  createFamily,
  createGraph,
  createKeyedApi,
  createPairs,
  createRows,
  createScope,
} = adaptZeduxApi(ionium)

export const smallestImport = { entry: 'ionium', names: 'atom, createEcosystem, ion' }
