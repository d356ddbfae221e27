import type { Failure } from '../graph/index.js'

/** How a body has ended. */
export type Ending = { readonly value: unknown } | Failure
