import {
  deferFlush,
  enqueue,
  isDisposed,
  isRunning,
  isStatic,
  linksFrom,
  REPORTS,
  sourceOf,
  unreadLinksFrom,
  untracked,
  type Dependency,
} from '../../graph/index.js'
import type { ActionChain } from '../../store/actionTypes.js'
import type { Store } from '../../store/Store.js'
import type { AnyAtomInstance, AnyAtomTemplate } from '../atoms/index.js'
import {
  cleanUp,
  edgesOf,
  isKeyed,
  labelOf,
  type Cleanup,
  type Container,
  type DependentCallback,
  type KeyedNode,
  type LifecycleStatus,
  type Monitor,
  type Observation,
  type PublicEcosystem,
} from '../nodes/index.js'
import type { AnySelectorCache } from '../selectors/index.js'
import type { DependentEdge, EdgeChange, Mod, ModPayloadMap, StateWrite } from './mods.js'

type Edges = Map<KeyedNode, Dependency>

/** All that the reporter needs of a plugin. */
interface Plugin {
  readonly modStore: Store<Mod[]>
  readonly resolveTemplate:
    ((template: AnyAtomTemplate, ecosystem: PublicEcosystem) => AnyAtomTemplate | void) | undefined
}

/** Tells an ecosystem's plugins what happens in it. An ecosystem with no plugin has none. */
export class ModReporter implements Monitor {
  /** Each plugin, and what undoes its registration. */
  readonly plugins = new Map<Plugin, Cleanup>()

  private wanted = new Set<Mod>()
  private isAwaitingFlush = false
  private readonly edges = new WeakMap<Dependency, DependentEdge>()
  /** The edges that a node is about to lose. Each is reported when its first link goes. */
  private readonly leaving = new WeakMap<KeyedNode, Edges>()

  constructor(private readonly container: Container) {}

  /** Reads again which mods the plugins want. */
  refresh(): void {
    this.wanted = new Set([...this.plugins.keys()].flatMap(({ modStore }) => modStore.getState()))
  }

  remove(plugin: Plugin): void {
    const undo = this.plugins.get(plugin)
    deferFlush(() => {
      this.plugins.delete(plugin)
      cleanUp(undo)
      this.refresh()
      if (this.plugins.size === 0 && this.container.monitor === this)
        this.container.monitor = undefined
    })
  }

  removeAllPlugins(): void {
    deferFlush(() => this.plugins.forEach((_, plugin) => this.remove(plugin)))
  }

  wiped(): void {
    this.report('ecosystemWiped', { ecosystem: this.container.ecosystem })
  }

  resolve<Template>(passed: Template): Template {
    let template = passed as AnyAtomTemplate
    for (const { resolveTemplate } of this.plugins.keys()) {
      template = untracked(() => resolveTemplate?.(template, this.container.ecosystem)) ?? template
    }
    return template as Template
  }

  resolvesTemplates(): boolean {
    return [...this.plugins.keys()].some(({ resolveTemplate }) => resolveTemplate)
  }

  instanceReused(instance: AnyAtomInstance, template: AnyAtomTemplate): void {
    this.report('instanceReused', { instance, template })
  }

  statusChanged(node: KeyedNode, oldStatus: LifecycleStatus, newStatus: LifecycleStatus): void {
    this.report('statusChanged', { newStatus, node: node as AnyAtomInstance, oldStatus })
  }

  stateChanged(node: KeyedNode, newState: unknown, oldState: unknown, action?: ActionChain): void {
    this.awaitFlush()
    const change = action
      ? { action, instance: node as AnyAtomInstance, newState, oldState }
      : { cache: node as AnySelectorCache, newState, oldState }
    if (action && !isRunning(node)) this.report('stateWritten', change as StateWrite)
    if (!this.wanted.has('stateChanged')) return
    this.report('stateChanged', { ...change, reasons: node.nextReasons })
  }

  beginRun(node: KeyedNode): Observation {
    const before = node.changedAt > 0 && this.wantsEdges() ? edgesOf(linksFrom(node)) : undefined
    const startedAt = this.wanted.has('evaluationFinished') ? performance.now() : undefined
    let hasSucceeded = false
    this.awaitFlush()

    return {
      succeed: () => void (hasSucceeded = true),
      end: () => {
        if (startedAt !== undefined) {
          const time = performance.now() - startedAt
          this.report('evaluationFinished', { node: node as AnyAtomInstance, time })
        }
        if (before && !isDisposed(node)) this.compare(node, before, hasSucceeded)
      },
    }
  }

  created(node: KeyedNode): void {
    if (this.wantsEdges()) this.compare(node, new Map(), false)
  }

  closing(node: KeyedNode): void {
    const wasReported = node.status !== 'Initializing'
    if (wasReported && this.wantsEdges()) this.leaving.set(node, edgesOf(linksFrom(node)))
  }

  released(node: KeyedNode): void {
    for (const link of edgesOf(linksFrom(node)).values()) this.edgeChanged('edgeRemoved', link)
  }

  linkDropped(node: KeyedNode, link: Dependency): void {
    const leaving = this.leaving.get(node)
    const edge = leaving?.get(sourceOf(link) as KeyedNode)
    if (edge === undefined) return
    leaving!.delete(sourceOf(link) as KeyedNode)
    this.edgeChanged('edgeRemoved', edge)
  }

  edgeChanged(mod: 'edgeCreated' | 'edgeRemoved', link: Dependency): void {
    if (!this.wantsEdges()) return
    this.report(mod, this.describe(link))
  }

  describe(link: Dependency): EdgeChange {
    const { sub } = link
    return {
      dependency: sourceOf(link) as AnyAtomInstance,
      dependent: isKeyed(sub) ? (sub as AnyAtomInstance) : sub.id,
      edge: this.edgeOf(link),
    }
  }

  private awaitFlush(): void {
    if (this.isAwaitingFlush || !this.wanted.has('flushFinished')) return
    this.isAwaitingFlush = true

    const { ecosystem } = this.container
    const abandon = (): void => void (this.isAwaitingFlush = false)
    const perform = (): void => {
      abandon()
      this.report('flushFinished', { ecosystem })
    }
    enqueue(REPORTS, { abandon, perform, subject: ecosystem.id })
  }

  /** Reports the edges that a run has made, and notes those that it has given up. */
  private compare(node: KeyedNode, before: Edges, dropsUnread: boolean): void {
    const kept = linksFrom(node)
    if (dropsUnread) kept.length -= unreadLinksFrom(node).length
    const after = edgesOf(kept)
    this.leaving.set(node, before)

    for (const [dependency, link] of after) {
      const old = before.get(dependency)
      before.delete(dependency)
      if (old && isStatic(old) === isStatic(link)) {
        this.edges.set(link, this.edgeOf(old))
        continue
      }
      if (old) this.edgeChanged('edgeRemoved', old)
      this.edgeChanged('edgeCreated', link)
    }
  }

  private edgeOf(link: Dependency): DependentEdge {
    if (!this.edges.has(link)) {
      const { callback } = link.sub as { callback?: DependentCallback }
      this.edges.set(link, { callback, createdAt: performance.now(), ...labelOf(link) })
    }
    return this.edges.get(link)!
  }

  private wantsEdges(): boolean {
    return this.wanted.has('edgeCreated') || this.wanted.has('edgeRemoved')
  }

  /** A plugin reads for nobody, and its error waits for the operation that it interrupted. */
  private report<M extends Mod>(type: M, payload: ModPayloadMap[M]): void {
    if (!this.wanted.has(type)) return
    deferFlush(() => cleanUp(() => this.container.ecosystem.modBus.dispatch({ payload, type })))
  }
}
