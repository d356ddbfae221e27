import { Computation } from './Computation.js'
import { DIRTY, STALE } from './flags.js'
import { sleep, wake, type Lazy } from './lazy.js'
import { runtime } from './runtime.js'

/** A lazy computation that needs nothing but to wake and sleep with its dependents. */
export abstract class LazyNode<Value = unknown> extends Computation<Value> implements Lazy<Value> {
  finishedAt = 0
  checkedAt = 0

  constructor() {
    super('lazy')
  }

  override onWatched(): void {
    wake(this)
  }

  override onUnwatched(): undefined {
    sleep(this)
  }
}

/**
 * Brings a dirty node that reads nothing up to date without a run. A reader that has seen its old
 * value in the present run needs the run, which marks that reader.
 */
export function computeInPlace(node: Computation): void {
  if (node.flags & DIRTY && node.readIn < (runtime.active?.ranAt ?? Infinity)) {
    node.flags &= ~STALE
    node.compute()
  }
}
