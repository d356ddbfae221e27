import { catchUp } from '../graph/evaluate.js'
import { runtime, shared, type Job } from '../graph/runtime.js'
import { WeakCollection } from '../graph/WeakCollection.js'
import type { FunctionAtom } from './FunctionAtom.js'

/** Somebody who waits for the outcome of `atom`. */
export interface Waiter {
  readonly atom: FunctionAtom
}

/**
 * Checks the atoms that are waited for after each write. Nothing else would run one that is not
 * mounted again when its inputs change, and its promise may never settle.
 */
class Vigil implements Job {
  readonly subject = 'a pending function atom'
  readonly waiters = new WeakCollection<Waiter>()

  perform(): void {
    const waiters = this.waiters.list()
    if (waiters.length > 0) runtime.afterWrite = this
    for (const { atom } of waiters) catchUp(atom)
  }

  abandon(): void {
    runtime.afterWrite = this
  }
}

const getVigil = (): Vigil => shared('vigil', () => new Vigil())

export function keepVigil(waiter: Waiter): void {
  const vigil = getVigil()
  vigil.waiters.add(waiter)
  runtime.afterWrite = vigil
}

export function stopVigil(waiter: Waiter): void {
  getVigil().waiters.delete(waiter)
}
