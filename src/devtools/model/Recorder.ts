import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import { ZeduxPlugin, type EcosystemNode, type Mod } from '../../ecosystem/inspection/index.js'
import type { Cleanup, LifecycleStatus } from '../../ecosystem/nodes/index.js'
import { listen, type ModHandlers } from '../listen.js'
import { Catalog } from './Catalog.js'
import { causeOf } from './causes.js'
import { Timeline } from './Timeline.js'
import { Topology } from './Topology.js'

/** The panel follows the app at this pace, however fast that writes. */
const REFRESH_MS = 200
/** Reading the edges visits every node, so it waits for this many refreshes. */
const REFRESHES_PER_SURVEY = 4
const MAX_CAUSES = 4

/** They cost time in every evaluation, and only an open panel needs them. */
const EDGE_MODS: Mod[] = ['edgeCreated', 'edgeRemoved']

/** All that the Inspector knows of one ecosystem, as a store that React can subscribe to. */
export class Recorder {
  readonly catalog = new Catalog()
  readonly timeline: Timeline

  private readonly plugin: ZeduxPlugin
  private survey: Topology | undefined = undefined
  private surveyedAt = 0
  private hasShapeChanged = false
  private version = 0
  private listener: (() => void) | undefined = undefined
  private timer: ReturnType<typeof setTimeout> | undefined = undefined

  private readonly handlers: ModHandlers = {
    ecosystemWiped: () => {
      this.timeline.clear()
      this.refreshSoon()
    },
    edgeCreated: () => this.reshape(),
    edgeRemoved: () => this.reshape(),
    evaluationFinished: ({ node, time }) => this.noteEvaluation(node, time),
    flushFinished: () => {
      this.timeline.endFlush()
      this.refreshSoon()
    },
    stateChanged: ({ cache, instance, oldState }) => {
      const entry = this.catalog.entryOf(instance ?? cache!)
      entry.changes++
      this.timeline.noteChange(entry, oldState)
    },
    stateWritten: write => this.timeline.noteWrite(this.catalog.entryOf(write.instance), write),
    statusChanged: ({ newStatus, node }) => this.noteStatus(node, newStatus),
  }

  constructor(readonly ecosystem: Ecosystem) {
    this.timeline = new Timeline(ecosystem)
    this.plugin = new ZeduxPlugin({
      initialMods: this.wantedMods(),
      registerEcosystem: () => {
        for (const node of ZeduxPlugin.nodesOf(ecosystem)) this.catalog.add(node)
        this.reshape()
        return listen(ecosystem, this.handlers)
      },
    })
    ecosystem.registerPlugin(this.plugin)
  }

  get topology(): Topology {
    if (this.survey === undefined) {
      this.survey = new Topology(this.catalog)
      this.surveyedAt = this.version
      this.hasShapeChanged = false
    }
    return this.survey
  }

  readonly getVersion = (): number => this.version

  /** For the open panel. Mods come in the midst of React's work, so it hears from a timer. */
  readonly subscribe = (listener: () => void): Cleanup => {
    this.setListener(listener)
    this.refresh()
    return () => this.setListener(undefined)
  }

  /** Shows at once what the user has just done. */
  refresh(): void {
    if (this.hasShapeChanged) this.survey = undefined
    this.publish()
  }

  stop(): void {
    this.setListener(undefined)
    this.ecosystem.unregisterPlugin(this.plugin)
  }

  private setListener(listener: (() => void) | undefined): void {
    clearTimeout(this.timer)
    this.listener = listener
    this.survey = this.timer = undefined
    this.plugin.modStore.setState(this.wantedMods())
  }

  private wantedMods(): Mod[] {
    const mods = Object.keys(this.handlers) as Mod[]
    return this.listener ? mods : mods.filter(mod => !EDGE_MODS.includes(mod))
  }

  private noteEvaluation(node: EcosystemNode, time: number): void {
    const { catalog, timeline } = this
    const entry = catalog.entryOf(node)
    entry.evaluations++
    entry.totalTime += entry.lastTime = time
    if (timeline.isPaused || catalog.find(node.id) !== entry) return

    const reasons = node.nextReasons
    const causes = reasons.slice(0, MAX_CAUSES).map(reason => causeOf(reason, catalog))
    timeline.noteEvaluation({ causeCount: reasons.length, causes, entry, time })
  }

  private noteStatus(node: EcosystemNode, status: LifecycleStatus): void {
    const isInstance = 'template' in node
    // A function atom is stale once it has unmounted, and then nothing more is heard of it.
    if (status === 'Active' || (status === 'Stale' && isInstance)) {
      this.catalog.add(node)
    } else {
      this.catalog.remove(node)
      if (isInstance) this.timeline.forget(node)
    }
    this.reshape()
  }

  private reshape(): void {
    this.hasShapeChanged = true
    this.refreshSoon()
  }

  private refreshSoon(): void {
    if (this.listener === undefined) return
    this.timer ??= setTimeout(() => {
      this.timer = undefined
      if (this.hasShapeChanged) {
        if (this.version - this.surveyedAt < REFRESHES_PER_SURVEY) this.refreshSoon()
        else this.survey = undefined
      }
      this.publish()
    }, REFRESH_MS)
  }

  private publish(): void {
    if (this.listener === undefined) return
    // Destroying an ecosystem removes its plugins, but the app may go on using it.
    this.ecosystem.registerPlugin(this.plugin)
    this.version++
    this.listener()
  }
}
