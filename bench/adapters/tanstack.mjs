import { batch, createAtom } from '@tanstack/store'
import { adaptTanStackApi } from './tanstackApi.mjs'

export const { createGraph, createPairs } = adaptTanStackApi({ batch, createAtom })
