import type { PromiseWatch } from '../../ecosystem/promises/index.js'
import type { Failure } from '../../graph/index.js'
import type { Reader } from './Reader.js'

/** What a reader's source was at one moment. A component renders a view, never the live node. */
export interface View {
  readonly reader: Reader
  /** The clock at that moment. */
  readonly at: number
  /** The state or the result. A static reader has none. */
  value: unknown
  /** What the source threw, instead. */
  readonly failure: Failure | undefined
  readonly promiseWatch: PromiseWatch | undefined
  /** Rendering it suspends, so it never commits: the retry takes a new view. */
  readonly isWaiting: boolean
  readonly isDestroyed: boolean
}
