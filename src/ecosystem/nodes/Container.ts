import type { FunctionAtomTable, Hydration, Monitor, Recorder } from './attachments.js'
import type { KeyedNode } from './KeyedNode.js'
import { NodeTable } from './NodeTable.js'

/**
 * The public types that belong to higher wings. A node hands its ecosystem and the getters on to
 * users without knowing what they are, so each of those wings adds its own type here.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It is filled by merging.
export interface Published {}

/** The `Ecosystem` class, for signatures that users see. */
export type PublicEcosystem = Published['ecosystem']

/** The options of an ecosystem that the wings go by. Users may change some at any time. */
export interface Settings {
  readonly atomDefaults: { ttl?: number } | undefined
  readonly complexParams: boolean | undefined
  readonly flags: string[] | undefined
  /** The templates that run in place of others, by key. */
  overrides: Record<string, { readonly key: string }>
  readonly ssr: boolean | undefined
}

/** @internal The inside of an ecosystem: its nodes, and what can be attached. */
export class Container {
  readonly settings: Settings
  readonly getters: Published['getters']
  readonly instances = new NodeTable<KeyedNode>()
  readonly caches = new NodeTable<KeyedNode>()

  /** Present while any plugin is registered. */
  monitor: Monitor | undefined = undefined
  /** Present from the first snapshot to the next wipe. */
  hydration: Hydration | undefined = undefined
  /** Present once a function atom has been used. */
  functions: FunctionAtomTable | undefined = undefined

  /** Present once a history has been made. */
  recorders: Set<Recorder> | undefined = undefined

  /** Whether what is being written has come from a promise, a snapshot or storage. */
  isReceiving = false
  /** How many wipes are in progress. */
  wipes = 0
  /** What each `Feature` keeps, by its name. */
  featuresByName: Map<string, unknown> | undefined = undefined

  constructor(
    readonly ecosystem: PublicEcosystem,
    createGetters: (container: Container) => Published['getters'],
  ) {
    this.settings = ecosystem
    this.getters = createGetters(this)
  }

  /** Instances and then caches, each in creation order. */
  nodes(): KeyedNode[] {
    return [...this.instances.byId.values(), ...this.caches.byId.values()]
  }
}
