import { batch, createAtom } from 'ionium/standalone'
import { adaptTanStackApi } from './tanstackApi.mjs'

export const { createGraph } = adaptTanStackApi({ batch, createAtom })

export const smallestImport = { entry: 'ionium/standalone', names: 'atom, batch' }
