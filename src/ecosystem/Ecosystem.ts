/* eslint-disable @typescript-eslint/no-explicit-any -- The default must fit every context. */
import { checkConfig, DEV } from '../graph/development.js'
import { catchUp, inScope } from '../graph/evaluate.js'
import { batch, holding } from '../graph/flush.js'
import { runtime, type Job } from '../graph/runtime.js'
import { detailedTypeof, isRecord } from '../store/detailedTypeof.js'
import { createStore, type Store } from '../store/Store.js'
import { findOrCreateInstance } from './atoms/lookup.js'
import { INSPECT, isInstance } from './brands.js'
import type { ClientOwned } from './clientState.js'
import { dehydrate, matches, type DehydrateOptions, type Snapshot } from './dehydrate.js'
import { createGetters } from './getters.js'
import { Hydrator } from './Hydrator.js'
import { inTurn } from './inTurn.js'
import type { KeyedNode } from './KeyedNode.js'
import { keyById, NodeTable } from './NodeTable.js'
import {
  assertArray,
  changeOverrides,
  type AtomFunction,
  type FunctionAtomTable,
  type Override,
  type OverrideKey,
} from './overrides.js'
import { PendingPromises } from './PendingPromises.js'
import type { ModReporter } from './plugins/ModReporter.js'
import type { ZeduxPlugin } from './plugins/ZeduxPlugin.js'
import { unregister } from './registry.js'
import { selectorOf } from './selectors/family.js'
import type { SelectorCache } from './selectors/SelectorCache.js'
import { Selectors } from './selectors/Selectors.js'
import { nextToken } from './tokens.js'
import type { Cleanup } from './types/atoms.js'
import type { AnyContext, EcosystemConfig } from './types/config.js'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomInstanceType,
  AtomParamsType,
} from './types/generics.js'
import type {
  AnyAtom,
  InstanceOf,
  ParamsArgument,
  ReadState,
  WithoutParams,
} from './types/reads.js'
import type { AtomGetters, AtomGettersBase, Selectable } from './types/getters.js'
import type { EcosystemGraphNode, EvaluationReason, GraphViewRecursive } from './types/graph.js'
import { flatView, nestedView } from './viewGraph.js'
import { wipeEcosystem } from './wipe.js'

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
  readonly selectors: Selectors = new Selectors(this)

  /** @internal */
  readonly instances = new NodeTable<AnyAtomInstance>()
  /** @internal */
  readonly getters: AtomGetters = createGetters(this)
  /** @internal */
  readonly pending = new PendingPromises()
  /** @internal The names of the params that have been hashed by reference. */
  references: WeakMap<object, string> | undefined = undefined
  /** @internal */
  readonly functionOverrides = new Map<AtomFunction, AtomFunction>()
  /** @internal Present once a function atom has been used in it. */
  functions: FunctionAtomTable | undefined = undefined
  /** @internal */
  hydrator: Hydrator | undefined = undefined
  /** @internal */
  clientOwned: ClientOwned | undefined = undefined
  /** @internal Present while any plugin is registered. */
  mods: ModReporter | undefined = undefined
  /** @internal */
  bus: Store<undefined> | undefined = undefined
  /** @internal */
  onReadyCleanup: Cleanup | undefined = undefined
  /** @internal How many mounted providers give it. */
  providers = 0
  /** @internal How many wipes are in progress. */
  wipes = 0
  /** @internal Where effects wait, while the provider that made it has not committed. */
  parkedEffects: Job[] | undefined

  /** Makes an ecosystem without registering it. */
  constructor(config?: EcosystemConfig<Context>)
  /** @internal */
  constructor(config: EcosystemConfig<Context>, parkedEffects: Job[])
  constructor(config: EcosystemConfig<Context> = {}, parkedEffects?: Job[]) {
    if (config.flags != null) assertArray('flags', config.flags)
    this.id = config.id ?? `es-${nextToken()}`
    this.atomDefaults = config.atomDefaults
    this.complexParams = config.complexParams
    this.context = config.context as Context
    this.destroyOnUnmount = config.destroyOnUnmount
    this.flags = config.flags ?? undefined
    this.onReady = config.onReady
    this.ssr = config.ssr
    this.parkedEffects = parkedEffects
    if (config.overrides != null) this.addOverrides(config.overrides)
    if (DEV) checkEcosystemConfig(config)
    this.callOnReady()
  }

  /** The hydrated values that wait for their instances. */
  get hydration(): Snapshot | undefined {
    return this.hydrator?.view()
  }

  /** Carries the plugins' mods. Read it with an `effects` subscriber. */
  get modBus(): Store<undefined> {
    return (this.bus ??= createStore<undefined>())
  }

  /** Returns an atom's state, creating the instance if need be. Adds no dependency. */
  get<A extends AnyAtom>(atom: A, params: ParamsArgument<A>): ReadState<A>
  get<A extends AnyAtom>(atom: WithoutParams<A>): ReadState<A>
  get(atom: unknown, params?: unknown[]): unknown {
    return (isInstance(atom) ? atom : findOrCreateInstance(this, atom, params)).getState()
  }

  /** Finds or creates an instance. Adds no dependency. */
  getInstance<A extends AnyAtom>(atom: A, params: ParamsArgument<A>): InstanceOf<A>
  getInstance<A extends AnyAtom>(atom: WithoutParams<A>): InstanceOf<A>
  getInstance(atom: unknown, params?: unknown[]): AnyAtomInstance {
    return findOrCreateInstance(this, atom, params)
  }

  /** Returns a selector's cached result. If there is no cache, runs it and makes none. */
  select<T, Args extends any[]>(selectable: Selectable<T, Args>, ...args: Args): T
  select<T, Args extends any[]>(cache: SelectorCache<T, Args>): T
  select<T, Args extends any[]>(selectable: Selectable<T, Args>, ...args: Args): T {
    const cache = this.selectors.find(selectable, args)
    if (cache === undefined) {
      const selector = selectorOf<T, Args>(selectable as never)
      return holding(() => inScope(this, () => selector(this.getters, ...args)))
    }
    catchUp(cache)
    if (cache.failure !== undefined) throw cache.failure.error
    return cache.value
  }

  /** Returns an instance if it exists. With no `params`, falls back on the first of `findAll`. */
  find<A extends AnyAtomTemplate = AnyAtomTemplate>(
    atomOrText: A | string,
    params?: AtomParamsType<A> | [],
  ): AtomInstanceType<A> | undefined
  find(atom: AnyAtomTemplate | string, params?: unknown[]): AnyAtomInstance | undefined {
    const id = typeof atom === 'string' ? atom : atom.getInstanceId(this, params)
    const exact = this.instances.byId.get(id)
    return exact || params ? exact : this.instances.filter(each => matches(each, atom))[0]
  }

  /** Returns the instances by id: all, those of one atom, or those whose id contains some text. */
  findAll(filter: AnyAtomTemplate | string = ''): Record<string, AnyAtomInstance> {
    const found = this.instances.filter(instance => matches(instance, filter))
    return keyById(found, instance => instance)
  }

  /** Calls `callback` and returns its result. Its writes land at once, and flush together. */
  batch<T>(callback: () => T): T {
    return batch(callback)
  }

  /** Adds overrides, and destroys the instances of their atoms. */
  addOverrides(overrides: readonly Override[]): void {
    changeOverrides(this, [], overrides)
  }

  /** Replaces all overrides, and destroys the instances of the old and the new ones' atoms. */
  setOverrides(overrides: readonly Override[]): void {
    const old = [...Object.keys(this.overrides), ...this.functionOverrides.keys()]
    changeOverrides(this, old, overrides)
  }

  /** Removes overrides, given as themselves or by key, and destroys the instances of their atoms. */
  removeOverrides(overrides: readonly (Override | OverrideKey)[]): void {
    changeOverrides(this, overrides, [])
  }

  /** Returns the states of the instances by id, for `hydrate`. */
  dehydrate(options: DehydrateOptions = {}): Snapshot {
    if (DEV) {
      checkConfig('dehydrate', options, {
        exclude: 'array',
        excludeFlags: 'array',
        include: 'array',
        includeFlags: 'array',
        transform: 'boolean',
      })
    }
    return dehydrate([...this.instances.byId.values()], options)
  }

  /** Gives instances their states: now if they exist and `retroactive`, or else on creation. */
  hydrate(snapshot: Snapshot, { retroactive = true }: { retroactive?: boolean } = {}): void {
    if (!isRecord(snapshot)) {
      throw new TypeError(`A snapshot must be a plain object. Received ${detailedTypeof(snapshot)}`)
    }
    this.hydrator ??= new Hydrator(this)
    this.hydrator.hydrate(snapshot, retroactive)
  }

  /** Calls the plugin's `registerEcosystem`, and turns its mods on. */
  registerPlugin(plugin: ZeduxPlugin): void {
    plugin.attachTo(this)
  }

  /** Runs the plugin's cleanup, and withdraws its mods. */
  unregisterPlugin(plugin: ZeduxPlugin): void {
    this.mods?.remove(plugin)
  }

  /** Returns the reasons of the atom or selector that is evaluating, if one is. */
  why(): EvaluationReason[] | undefined {
    return (runtime.active as KeyedNode | undefined)?.nextReasons
  }

  /** Describes the graph: as a list of nodes, or nested from its sources or from its leaves. */
  viewGraph(view?: 'flat'): Record<string, EcosystemGraphNode>
  viewGraph(view: 'bottom-up' | 'top-down'): GraphViewRecursive
  viewGraph(view = 'flat'): unknown {
    const nodes = [...this.nodes(), ...(this.functions?.mounted ?? [])]
    return view === 'flat' ? flatView(nodes) : nestedView(nodes, view === 'top-down')
  }

  /** Destroys every instance and cache, and drops hydration. Overrides, plugins and context stay. */
  wipe(): void {
    wipeEcosystem(this)
  }

  /** Wipes, replaces the context if one is given, and calls `onReady` again. */
  reset(context?: Context): void {
    const previousContext = this.context
    inTurn([() => wipeEcosystem(this, { context }), () => this.callOnReady(previousContext)])
  }

  /** Wipes, removes plugins and unregisters. While a provider is mounted, it needs `force`. */
  destroy(force?: boolean): void {
    if (this.providers > 0 && !force) return
    const removePlugins = (): void => this.mods?.removeAll()
    inTurn([() => wipeEcosystem(this, { isFinal: true }), removePlugins, () => unregister(this)])
  }

  /** @internal Its tables lead to the whole graph, which no log should follow. */
  [INSPECT](): object {
    return { id: this.id, context: this.context, instances: [...this.instances.byId.keys()] }
  }

  /** @internal Instances and then caches, each in creation order. */
  nodes(): KeyedNode[] {
    return [...this.instances.byId.values(), ...this.selectors.caches.byId.values()]
  }

  /** @internal */
  callOnReady(...previousContext: [Context?]): void {
    const cleanup = inScope(this, () => this.onReady?.(this, ...previousContext))
    if (typeof cleanup === 'function') this.onReadyCleanup = cleanup
  }
}

function checkEcosystemConfig(config: EcosystemConfig): void {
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
