import { untracked } from '../../graph/evaluate.js'
import { DISPOSED, RUNNING } from '../../graph/flags.js'
import { enqueue, holding } from '../../graph/flush.js'
import type { Link } from '../../graph/links.js'
import { runtime } from '../../graph/runtime.js'
import type { Ecosystem } from '../Ecosystem.js'
import { dependencyOf, isKeyed, isStatic, labelOf, linksFrom, toEdges } from '../edges.js'
import type { KeyedNode } from '../KeyedNode.js'
import { cleanUp } from '../Slots.js'
import type { Cleanup, LifecycleStatus } from '../types/atoms.js'
import type { AnyAtomInstance, AnyAtomTemplate } from '../types/generics.js'
import type { DependentCallback, DependentEdge } from '../types/graph.js'
import type { EdgeChange, Mod, ModPayloadMap, StateChange, StateWrite } from './mods.js'
import type { ZeduxPlugin } from './ZeduxPlugin.js'

type Edges = Map<KeyedNode, Link>

/** One evaluation that is being watched. */
export interface Observation {
  /** The run is not going to throw, so it will drop what it did not read. */
  succeed(): void
  end(): void
}

/** Tells an ecosystem's plugins what happens in it. An ecosystem with no plugin has none. */
export class ModReporter {
  /** Each plugin, and what undoes its registration. */
  readonly plugins = new Map<ZeduxPlugin, Cleanup>()

  private wanted = new Set<Mod>()
  private isAwaitingFlush = false
  private readonly edges = new WeakMap<Link, DependentEdge>()
  /** The edges that a node is about to lose. Each is reported when its first link goes. */
  private readonly leaving = new WeakMap<KeyedNode, Edges>()

  constructor(private readonly ecosystem: Ecosystem) {}

  /** Reads again which mods the plugins want. */
  refresh(): void {
    this.wanted = new Set([...this.plugins.keys()].flatMap(({ modStore }) => modStore.getState()))
  }

  remove(plugin: ZeduxPlugin): void {
    const undo = this.plugins.get(plugin)
    holding(() => {
      this.plugins.delete(plugin)
      cleanUp(undo)
      this.refresh()
      if (this.plugins.size === 0 && this.ecosystem.mods === this) this.ecosystem.mods = undefined
    })
  }

  removeAll(): void {
    holding(() => this.plugins.forEach((_, plugin) => this.remove(plugin)))
  }

  wiped(): void {
    this.report('ecosystemWiped', { ecosystem: this.ecosystem })
  }

  /** What the plugins make of a template that a lookup has been given. */
  resolve(template: AnyAtomTemplate): AnyAtomTemplate {
    for (const { resolveTemplate } of this.plugins.keys()) {
      template = untracked(() => resolveTemplate?.(template, this.ecosystem)) ?? template
    }
    return template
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

  stateChanged(node: KeyedNode, change: Omit<StateChange, 'reasons'>): void {
    this.awaitFlush()
    if (change.instance && !(node.flags & RUNNING))
      this.report('stateWritten', change as StateWrite)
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
        if (before && !(node.flags & DISPOSED)) this.compare(node, before, hasSucceeded)
      },
    }
  }

  /** `node` has finished its first evaluation. */
  created(node: KeyedNode): void {
    if (this.wantsEdges()) this.compare(node, new Map(), false)
  }

  /** `node` is being destroyed, and still has its status and its links. */
  closing(node: KeyedNode): void {
    const wasReported = node.status !== 'Initializing'
    if (wasReported && this.wantsEdges()) this.leaving.set(node, edgesOf(linksFrom(node)))
  }

  /** `node` has let go of all its dependencies at once, and lives on. */
  released(node: KeyedNode): void {
    for (const link of edgesOf(linksFrom(node)).values()) this.edgeChanged('edgeRemoved', link)
  }

  linkDropped(node: KeyedNode, link: Link): void {
    const leaving = this.leaving.get(node)
    const edge = leaving?.get(dependencyOf(link))
    if (edge === undefined) return
    leaving!.delete(dependencyOf(link))
    this.edgeChanged('edgeRemoved', edge)
  }

  edgeChanged(mod: 'edgeCreated' | 'edgeRemoved', link: Link): void {
    if (!this.wantsEdges()) return
    this.report(mod, this.describe(link))
  }

  describe(link: Link): EdgeChange {
    const { sub } = link
    return {
      dependency: dependencyOf(link) as AnyAtomInstance,
      dependent: isKeyed(sub) ? (sub as AnyAtomInstance) : sub.id,
      edge: this.edgeOf(link),
    }
  }

  private awaitFlush(): void {
    if (this.isAwaitingFlush || !this.wanted.has('flushFinished')) return
    this.isAwaitingFlush = true

    const { ecosystem } = this
    const abandon = (): void => void (this.isAwaitingFlush = false)
    const perform = (): void => {
      abandon()
      this.report('flushFinished', { ecosystem })
    }
    enqueue(runtime.reports, { abandon, perform, subject: ecosystem.id })
  }

  /** Reports the edges that a run has made, and notes those that it has given up. */
  private compare(node: KeyedNode, before: Edges, dropsUnread: boolean): void {
    const { depsTail } = node
    const kept = !dropsUnread ? linksFrom(node) : depsTail ? linksFrom(node, depsTail) : []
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

  private edgeOf(link: Link): DependentEdge {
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
    holding(() => cleanUp(() => this.ecosystem.modBus.dispatch({ payload, type })))
  }
}

function edgesOf(links: Link[]): Edges {
  return toEdges(links, dependencyOf)
}
