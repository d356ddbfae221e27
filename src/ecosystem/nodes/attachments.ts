import type { Dependency } from '../../graph/index.js'
import type { ActionChain } from '../../store/actionTypes.js'
import type { KeyedNode, LifecycleStatus } from './KeyedNode.js'

// What the nodes know of the features that take part in their work.

/** @internal One evaluation that plugins are watching. */
export interface Observation {
  /** The run is not going to throw, so it will drop what it did not read. */
  succeed(): void
  end(): void
}

/** @internal Is told what happens in an ecosystem, on behalf of its plugins. */
export interface Monitor {
  /** What the plugins make of a template that a lookup has been given. */
  resolve<Template>(template: Template): Template
  resolvesTemplates(): boolean
  instanceReused(instance: KeyedNode, template: object): void
  statusChanged(node: KeyedNode, oldStatus: LifecycleStatus, newStatus: LifecycleStatus): void
  /** An instance's change comes with the action that its store was given. */
  stateChanged(node: KeyedNode, newState: unknown, oldState: unknown, action?: ActionChain): void
  beginRun(node: KeyedNode): Observation
  /** `node` has finished its first evaluation. */
  created(node: KeyedNode): void
  /** `node` is being destroyed, and still has its status and its links. */
  closing(node: KeyedNode): void
  /** `node` has let go of all its dependencies at once, and lives on. */
  released(node: KeyedNode): void
  linkDropped(node: KeyedNode, link: Dependency): void
  edgeChanged(mod: 'edgeCreated' | 'edgeRemoved', link: Dependency): void
  wiped(): void
  removeAllPlugins(): void
}

/** @internal The snapshot values that an ecosystem has been given. */
export interface Hydration {
  /** Promises whose result a snapshot has brought already, so that nobody suspends on them. */
  readonly answered: WeakSet<PromiseLike<unknown>>
  /** The instance that a snapshot is setting, which its store cannot tell from any other write. */
  readonly applyingTo?: KeyedNode
  /** The age of that snapshot. */
  readonly applyingAt: number
  /** Gives an instance that has just had its first evaluation the entry that waits for it. */
  hydrateNew(instance: KeyedNode): void
  /** The value that waits for an instance in its first evaluation, for its injectors. */
  peek(instance: KeyedNode): unknown
}

/** @internal Keeps the state of an instance that changes between its runs, as an async ion's does. */
export interface Driver {
  /** The instance has been given `state` from outside a run, whether by the driver or not. */
  onWrite(state: unknown): void
  /** The first run of `node` has thrown within the driver's own. */
  onFailedRead(node: KeyedNode): void
  /** The state that a snapshot's `value` stands for. */
  stateFor(value: unknown): unknown
  /** Takes the `value` of a snapshot from the time `at`. */
  hydrate(value: unknown, at: number): void
  /** The state that a first run would give at once with these getters. `UNKNOWN` if there is none. */
  rerun?(getters: object): unknown
}

/** @internal A history, which follows the writes to some instances. */
export interface Recorder {
  onCreate(instance: KeyedNode): void
  /** The earlier states of the instance `id` must not come back: they were erased, or another user's. */
  forgetInstance(id: string): void
  /** Only for an instance that has it among its own recorders. */
  onWrite(instance: KeyedNode, oldState: unknown): void
}

/** Any function atom. */
export type AtomFunction = (...args: never) => unknown

/** @internal An ecosystem's function atoms, whose code an app may not ship at all. */
export interface FunctionAtomTable {
  readonly mounted: ReadonlySet<KeyedNode>
  /** Takes the instances of `atom` out of the table, and returns them for the caller to destroy. */
  remove(atom: AtomFunction): KeyedNode[]
  /** Likewise, for a wipe. */
  removeAll(isFinal: boolean): KeyedNode[]
  /** Makes the instances that are not mounted let go of what has been destroyed. */
  dropDestroyed(): void
}
