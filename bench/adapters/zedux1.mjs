import * as zedux1 from 'zedux1'
import { adaptZeduxApi } from './zeduxApi.mjs'

export const {
  createCounter,
  createFamily,
  createGraph,
  createKeyedApi,
  createPairs,
  createRows,
  createScope,
} = adaptZeduxApi(zedux1)
