import type { KeyedNode } from '../nodes/index.js'
import type { AtomGetters } from './AtomGetters.js'

// All that the core knows of scopes, whose code an app may not ship at all.

/** @internal Some scope values that are in force. */
export interface Binder {
  /** A scoped template, bound to the value of its scope. Anything else comes back as it is. */
  bind<Atom>(atom: Atom): Atom
  /** The selector and the args that stand for these, with a cache of their own. */
  bindSelector<Selector>(selector: Selector, args: unknown[]): [Selector, unknown[]]
}

/** @internal What the instances of one scope value share. */
export interface Scoping {
  readonly binder: Binder
  readonly getters: AtomGetters
  /** Its last provider has gone, so each instance goes with its last dependent. */
  readonly isEnding: boolean
  add(instance: KeyedNode): void
  delete(instance: KeyedNode): void
}
