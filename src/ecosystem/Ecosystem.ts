/* eslint-disable @typescript-eslint/no-explicit-any -- The default must fit every context. */
import {
  activeNode,
  batch,
  checkConfig,
  checkVersions,
  DEV,
  withoutFlush,
  withOwner,
} from '../graph/index.js'
import { createStore, type Store } from '../store/Store.js'
import {
  createGetters,
  findOrCreateInstance,
  instanceTableOf,
  isInstance,
  sightings,
  type AnyAtom,
  type AnyAtomInstance,
  type AnyAtomTemplate,
  type AtomGettersBase,
  type AtomInstanceType,
  type AtomParamsType,
  type InstanceOf,
  type ParamsArgument,
  type ReadState,
  type WithoutParams,
} from './atoms/index.js'
import {
  flatView,
  nestedView,
  visibleNodesOf,
  type EcosystemGraphNode,
  type GraphViewRecursive,
  type ZeduxPlugin,
} from './inspection/index.js'
import {
  assertArray,
  changeOverrides,
  destroyAll,
  inTurn,
  overriddenKeys,
  parkedEffects,
  providers,
  type FunctionOverride,
  type OverrideKey,
} from './lifetime/index.js'
import {
  cleanUp,
  Container,
  INSPECT,
  keyById,
  nextSerial,
  type Cleanup,
  type EvaluationReason,
  type KeyedNode,
  type MaybeCleanup,
} from './nodes/index.js'
import { unregister } from './registry.js'
import {
  selectOnce,
  selectorFamilies,
  Selectors,
  type Selectable,
  type SelectorCache,
} from './selectors/index.js'
import {
  checkDehydrateOptions,
  dehydrate,
  findHydrator,
  hydratorOf,
  matches,
  renderState,
  type DehydrateOptions,
  type Snapshot,
} from './snapshots/index.js'

declare module './nodes/Container.js' {
  interface Published {
    ecosystem: Ecosystem
  }
}

/** A template, or what `override` of `ionium/functions` returns. */
export type Override = AnyAtomTemplate | FunctionOverride

export type AnyContext = Record<string, any> | undefined

/** The options of an ecosystem. Each is readable as a field of it. */
export interface EcosystemConfig<Context extends AnyContext = any> {
  /** What applies to atoms that do not say otherwise. */
  atomDefaults?: { ttl?: number }
  /** Hashes functions and class instances in params by reference, instead of as JSON would. */
  complexParams?: boolean
  /** Any object that atoms should be able to reach, as `ecosystem.context`. */
  context?: Context
  /** Destroys the ecosystem when its last provider unmounts. */
  destroyOnUnmount?: boolean
  /** The atom flags that are allowed. Creating an atom with any other logs an error. */
  flags?: string[]
  id?: string
  /** Called on creation and after each reset. May return a cleanup, which the next wipe runs. */
  onReady?: (ecosystem: Ecosystem<Context>, previousContext?: Context) => MaybeCleanup
  /** Templates that run in place of those with the same keys. */
  overrides?: readonly Override[]
  /** For one server request: no effect runs, and the ecosystem is not registered. */
  ssr?: boolean
}

/** An isolated world of atom instances and selector caches, with its overrides and hydration. */
export class Ecosystem<Context extends AnyContext = any> implements AtomGettersBase {
  readonly id: string
  atomDefaults: EcosystemConfig['atomDefaults']
  readonly complexParams: boolean | undefined
  context: Context
  destroyOnUnmount: boolean | undefined
  flags: string[] | undefined
  onReady: EcosystemConfig['onReady']
  /** The overrides of keyed atoms that are in force, by key. */
  overrides: Record<string, AnyAtomTemplate> = {}
  readonly ssr: boolean | undefined
  readonly selectors: Selectors

  /** @internal */
  readonly container: Container
  /** @internal */
  bus: Store<undefined> | undefined = undefined
  /** @internal */
  onReadyCleanup: Cleanup | undefined = undefined

  /** Makes an ecosystem without registering it. */
  constructor(config?: EcosystemConfig<Context>)
  /** @internal With `parksEffects`, effects wait for the provider that is making it to commit. */
  constructor(config: EcosystemConfig<Context>, parksEffects: boolean)
  constructor(config: EcosystemConfig<Context> = {}, parksEffects?: boolean) {
    if (config.flags != null) assertArray('flags', config.flags)
    this.id = config.id ?? `es-${nextSerial()}`
    this.atomDefaults = config.atomDefaults
    this.complexParams = config.complexParams
    this.context = config.context as Context
    this.destroyOnUnmount = config.destroyOnUnmount
    this.flags = config.flags ?? undefined
    this.onReady = config.onReady
    this.ssr = config.ssr
    this.container = new Container(this, createGetters)
    this.selectors = new Selectors(this.container)

    if (parksEffects === true) parkedEffects.of(this.container)
    if (config.overrides != null) this.addOverrides(config.overrides)
    if (DEV) checkEcosystemConfig(config)
    this.callOnReady()
  }

  /** The hydrated values that wait for their instances. */
  get hydration(): Snapshot | undefined {
    return findHydrator(this.container)?.view()
  }

  /** Carries the plugins' mods. Read it with an `effects` subscriber. */
  get modBus(): Store<undefined> {
    return (this.bus ??= createStore<undefined>())
  }

  /** Returns an atom's state, creating the instance if need be. Adds no dependency. */
  get<A extends AnyAtom>(atom: A, params: ParamsArgument<A>): ReadState<A>
  get<A extends AnyAtom>(atom: WithoutParams<A>): ReadState<A>
  get(atom: unknown, params?: unknown[]): unknown {
    return (isInstance(atom) ? atom : findOrCreateInstance(this.container, atom, params)).getState()
  }

  /** Finds or creates an instance. Adds no dependency. */
  getInstance<A extends AnyAtom>(atom: A, params: ParamsArgument<A>): InstanceOf<A>
  getInstance<A extends AnyAtom>(atom: WithoutParams<A>): InstanceOf<A>
  getInstance(atom: unknown, params?: unknown[]): AnyAtomInstance {
    return findOrCreateInstance(this.container, atom, params)
  }

  /** Returns a selector's cached result. If there is no cache, runs it and makes none. */
  select<T, Args extends any[]>(selectable: Selectable<T, Args>, ...args: Args): T
  select<T, Args extends any[]>(cache: SelectorCache<T, Args>): T
  select<T, Args extends any[]>(selectable: Selectable<T, Args>, ...args: Args): T {
    return selectOnce(this.container, selectable, args) as T
  }

  /** Returns an instance if it exists. With no `params`, falls back on the first of `findAll`. */
  find<A extends AnyAtomTemplate = AnyAtomTemplate>(
    atomOrText: A | string,
    params?: AtomParamsType<A> | [],
  ): AtomInstanceType<A> | undefined
  find(atom: AnyAtomTemplate | string, params?: unknown[]): AnyAtomInstance | undefined {
    const id = typeof atom === 'string' ? atom : atom.getInstanceId(this, params)
    const exact = instanceTableOf(this.container).byId.get(id)
    return exact || params
      ? exact
      : instanceTableOf(this.container).filter(each => matches(each, atom))[0]
  }

  /** Returns the instances by id: all, those of one atom, or those whose id contains some text. */
  findAll(filter: AnyAtomTemplate | string = ''): Record<string, AnyAtomInstance> {
    const found = instanceTableOf(this.container).filter(instance => matches(instance, filter))
    return keyById(found, instance => instance)
  }

  /** Calls `callback` and returns its result. Its writes land at once, and flush together. */
  batch<T>(callback: () => T): T {
    return batch(callback)
  }

  /** Adds overrides, and destroys the instances of their atoms. */
  addOverrides(overrides: readonly Override[]): void {
    changeOverrides(this.container, [], overrides)
  }

  /** Replaces all overrides, and destroys the instances of the old and the new ones' atoms. */
  setOverrides(overrides: readonly Override[]): void {
    changeOverrides(this.container, overriddenKeys(this.container), overrides)
  }

  /** Removes overrides, given as themselves or by key, and destroys the instances of their atoms. */
  removeOverrides(overrides: readonly (Override | OverrideKey)[]): void {
    changeOverrides(this.container, overrides, [])
  }

  /** Returns the states of the instances by id, for `hydrate`. */
  dehydrate(options: DehydrateOptions = {}): Snapshot {
    if (DEV) checkDehydrateOptions(options)
    return dehydrate([...instanceTableOf(this.container).byId.values()], options)
  }

  /** Gives instances their states: now if they exist and `retroactive`, or else on creation. */
  hydrate(snapshot: Snapshot, { retroactive = true }: { retroactive?: boolean } = {}): void {
    const hydrate = (): void => hydratorOf(this.container).hydrate(snapshot, retroactive)
    // React allows no update of another component during a render.
    if (renderState().isRendering) withoutFlush(hydrate)
    else hydrate()
  }

  /** Calls the plugin's `registerEcosystem`, and turns its mods on. */
  registerPlugin(plugin: ZeduxPlugin): void {
    plugin.attachTo(this.container)
  }

  /** Runs the plugin's cleanup, and withdraws its mods. */
  unregisterPlugin(plugin: ZeduxPlugin): void {
    plugin?.detachFrom(this.container)
  }

  /** Returns the reasons of the atom or selector that is evaluating, if one is. */
  why(): EvaluationReason[] | undefined {
    return (activeNode() as KeyedNode | undefined)?.nextReasons
  }

  /** Describes the graph: as a list of nodes, or nested from its sources or from its leaves. */
  viewGraph(view?: 'flat'): Record<string, EcosystemGraphNode>
  viewGraph(view: 'bottom-up' | 'top-down'): GraphViewRecursive
  viewGraph(view = 'flat'): unknown {
    const nodes = visibleNodesOf(this.container)
    return view === 'flat' ? flatView(nodes) : nestedView(nodes, view === 'top-down')
  }

  /** Destroys every instance and cache, and drops hydration. Overrides, plugins and context stay. */
  wipe(): void {
    this.destroyNodes(false)
  }

  /** Wipes, replaces the context if one is given, and calls `onReady` again. */
  reset(context?: Context): void {
    const previousContext = this.context
    inTurn([() => this.destroyNodes(false, context), () => this.callOnReady(previousContext)])
  }

  /** Wipes, removes plugins and unregisters. While a provider is mounted, it needs `force`. */
  destroy(force?: boolean): void {
    if (providers.find(this.container)?.count && !force) return
    const removePlugins = (): void => this.container.monitor?.removeAllPlugins()
    inTurn([() => this.destroyNodes(true), removePlugins, () => unregister(this)])
  }

  /** @internal Its tables lead to the whole graph, which no log should follow. */
  [INSPECT](): object {
    return {
      id: this.id,
      context: this.context,
      instances: [...instanceTableOf(this.container).byId.keys()],
    }
  }

  /** @internal An error from a cleanup or a dependent is thrown once the ecosystem is empty. */
  destroyNodes(isFinal: boolean, nextContext?: Context): void {
    const { container, onReadyCleanup } = this
    this.onReadyCleanup = undefined
    try {
      batch(() => {
        cleanUp(onReadyCleanup)
        try {
          destroyAll(container, isFinal)
        } finally {
          selectorFamilies.take(container)
          if (DEV) sightings.take(container)
          container.hydration = undefined
          // Before the flush, in which outside dependents make their atoms again.
          if (nextContext !== undefined) this.context = nextContext
        }
      })
    } finally {
      container.monitor?.wiped()
    }
  }

  /** @internal */
  callOnReady(...previousContext: [Context?]): void {
    const cleanup = withOwner(this.container, () => this.onReady?.(this, ...previousContext))
    if (typeof cleanup === 'function') this.onReadyCleanup = cleanup
  }
}

function checkEcosystemConfig(config: EcosystemConfig): void {
  checkVersions()
  checkConfig('An ecosystem', config, {
    atomDefaults: 'object',
    complexParams: 'boolean',
    context: 'any',
    destroyOnUnmount: 'boolean',
    flags: 'array',
    id: 'string',
    onReady: 'function',
    overrides: 'array',
    ssr: 'boolean',
  })
  checkConfig("An ecosystem's atomDefaults", config.atomDefaults, { ttl: 'number' })
}
