import type { Slot } from '../../ecosystem/nodes/index.js'
import { activeNode } from '../../graph/index.js'
import {
  ComputationContextRequiredAtomError,
  HookCountMismatchAtomError,
  HookMismatchAtomError,
} from '../errors.js'
import { isFunctionAtom, type FunctionAtom } from '../FunctionAtom.js'

/** The instance whose body is running, and the state of the hook call at this position. */
export function nextHook<State>(kind: string): [FunctionAtom, Slot<State>] {
  const atom = activeNode()
  if (!isFunctionAtom(atom)) {
    throw new ComputationContextRequiredAtomError(
      `${kind} can only be called in the body of a function atom, before any await.`,
    )
  }

  const earlier = atom.slots.peek()?.kind
  if (earlier === undefined ? atom.hasSucceeded : earlier !== kind) {
    const message = `Atom "${atom.id}" called ${kind} where it called ${earlier ?? 'nothing'} before. Call the same hooks in the same order in every computation.`
    throw earlier ? new HookMismatchAtomError(message) : new HookCountMismatchAtomError(message)
  }
  return [atom, atom.slots.take(kind) as Slot<State>]
}
