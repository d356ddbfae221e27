import type { PromiseRecord } from '../graph/promises.js'
import type { FunctionAtom } from './FunctionAtom.js'
import { keepVigil, stopVigil, type Waiter } from './vigil.js'

/** The renders that wait for a function atom's promise. They have not mounted the atom. */
export class Suspension implements Waiter {
  /** Resolves once that promise settles, or the atom has another outcome or is destroyed. */
  readonly retry = new Promise<void>(resolve => (this.resolve = resolve))

  declare private resolve: () => void

  constructor(
    readonly atom: FunctionAtom,
    private readonly record: PromiseRecord,
  ) {
    record.whenSettled(this.end)
    keepVigil(this)
  }

  readonly end = (): void => {
    this.atom.suspension = undefined
    this.record.forget(this.end)
    stopVigil(this)
    this.resolve()
  }
}
