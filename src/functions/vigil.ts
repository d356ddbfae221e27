import { catchUp } from '../graph/evaluate.js'
import { runtime, shared, type Job } from '../graph/runtime.js'
import { WeakCollection } from '../graph/WeakCollection.js'
import type { FunctionAtom } from './FunctionAtom.js'

/**
 * Checks the suspended generators after each write. Somebody may hold the promise of one that is
 * not mounted, and nothing else would start it again when its inputs change.
 */
class Vigil implements Job {
  readonly subject = 'a suspended generator atom'
  readonly atoms = new WeakCollection<FunctionAtom>()

  perform(): void {
    const atoms = this.atoms.list()
    if (atoms.length > 0) runtime.afterWrite = this
    for (const atom of atoms) catchUp(atom)
  }

  abandon(): void {
    runtime.afterWrite = this
  }
}

const getVigil = (): Vigil => shared('vigil', () => new Vigil())

export function keepVigil(atom: FunctionAtom): void {
  const vigil = getVigil()
  vigil.atoms.add(atom)
  runtime.afterWrite = vigil
}

export function stopVigil(atom: FunctionAtom): void {
  getVigil().atoms.delete(atom)
}
