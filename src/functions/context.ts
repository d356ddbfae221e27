import { isTemplate } from '../ecosystem/brands.js'
import { getDefaultEcosystem } from '../ecosystem/createEcosystem.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { isKeyed } from '../ecosystem/edges.js'
import type { AnyAtomTemplate, AtomParamsType, AtomStateType } from '../ecosystem/types/generics.js'
import { read as readNode } from '../graph/evaluate.js'
import { runtime } from '../graph/runtime.js'
import { IllegalOperationAtomError } from './errors.js'
import { isFunctionAtom } from './FunctionAtom.js'
import { functionAtomsOf } from './FunctionAtoms.js'
import type {
  AnyAtom,
  AtomDispatcher,
  AtomFamilyArgsOf,
  AtomListener,
  AtomResultOf,
  AtomWatcher,
  Store,
} from './types.js'

// These functions use the store of whatever is running: a body, a factory or a callback of some
// ecosystem. Anywhere else they use the default store.

/** Returns a keyed atom's state. Inside a computation, that creates a dependency. */
export function read<A extends AnyAtomTemplate>(
  template: A,
  ...params: AtomParamsType<A>
): AtomStateType<A>
/** Returns an atom's result, or throws its error. Inside a computation, that creates a dependency. */
export function read<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): AtomResultOf<A>
export function read(atom: AnyAtom | AnyAtomTemplate, ...args: unknown[]): unknown {
  const reader = runtime.active
  const ecosystem = currentEcosystem()
  if (isTemplate(atom)) return ecosystem.getters.get(atom, args)

  const table = functionAtomsOf(ecosystem)
  if (reader === undefined) return table.store.read(atom, ...args)
  return readNode(table.findOrAdd(atom, args), reader)
}

/** Mounts an atom, and calls the last argument after each change of its outcome. */
export function watch<A extends AnyAtom, Args extends AtomFamilyArgsOf<A> = AtomFamilyArgsOf<A>>(
  atom: A,
  ...args: [...args: Args, listener: AtomListener<A>]
): AtomWatcher<A> {
  return storeFor('watch').watch<A, Args>(atom, ...args)
}

/** Returns a function that runs the atom's actions. */
export function dispatch<A extends AnyAtom>(
  atom: A,
  ...args: AtomFamilyArgsOf<A>
): AtomDispatcher<A> {
  return storeFor('dispatch').dispatch(atom, ...args)
}

/** Discards an atom's outcome, and keeps the state of its hooks. */
export function invalidate<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): void {
  storeFor('invalidate').invalidate(atom, ...args)
}

function currentEcosystem(): Ecosystem {
  const { active, scope } = runtime
  // A standalone atom is cached for everyone, so it must not depend on who happens to read it.
  if (active !== undefined) return isKeyed(active) ? active.ecosystem : getDefaultEcosystem()
  return (scope as Ecosystem | undefined) ?? getDefaultEcosystem()
}

function storeFor(operation: string): Store {
  const { active } = runtime
  if (!isFunctionAtom(active)) return functionAtomsOf(currentEcosystem()).store

  throw new IllegalOperationAtomError(
    `Atom "${active.id}" called ${operation} in its body. Call it from an action or an effect.`,
  )
}
