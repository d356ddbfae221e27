import {
  isTemplate,
  type AnyAtomTemplate,
  type AtomParamsType,
  type ReadState,
} from '../ecosystem/atoms/index.js'
import { getDefaultEcosystem } from '../ecosystem/createEcosystem.js'
import { isKeyed, type Container } from '../ecosystem/nodes/index.js'
import { activeNode, currentOwner, read as readNode } from '../graph/index.js'
import { IllegalOperationAtomError } from './errors.js'
import { isFunctionAtom } from './FunctionAtom.js'
import { functionAtomsOf } from './FunctionAtoms.js'
import { functionStore } from './operations.js'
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
): ReadState<A>
/** Returns an atom's result, or throws its error. Inside a computation, that creates a dependency. */
export function read<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): AtomResultOf<A>
export function read(atom: AnyAtom | AnyAtomTemplate, ...args: unknown[]): unknown {
  const reader = activeNode()
  const container = currentContainer()
  if (isTemplate(atom)) return container.getters.get(atom, args)

  const instance = functionAtomsOf(container).findOrAdd(atom, args)
  return reader === undefined ? instance.read() : readNode(instance, reader)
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

function currentContainer(): Container {
  const active = activeNode()
  // A standalone atom is cached for everyone, so it must not depend on who happens to read it.
  const container =
    active === undefined ? currentOwner() : isKeyed(active) ? active.container : undefined
  return (container as Container | undefined) ?? getDefaultEcosystem().container
}

function storeFor(operation: string): Store {
  const active = activeNode()
  if (!isFunctionAtom(active)) return functionStore.of(currentContainer())

  throw new IllegalOperationAtomError(
    `Atom "${active.id}" called ${operation} in its body. Call it from an action or an effect.`,
  )
}
