import { batch, createAtom } from 'ionium/standalone'
import { adaptTanStackApi } from './tanstackApi.mjs'

export const { createGraph } = adaptTanStackApi({ batch, createAtom })
