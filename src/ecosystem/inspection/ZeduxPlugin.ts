import { checkConfig, DEV } from '../../graph/index.js'
import { actionFactory, createStore, type ActionFactory, type Store } from '../../store/index.js'
import type { AnyAtomInstance, AnyAtomTemplate } from '../atoms/index.js'
import { edgesTo, type Container, type MaybeCleanup, type PublicEcosystem } from '../nodes/index.js'
import { ModReporter } from './ModReporter.js'
import type { EcosystemNode, EdgeChange, Mod, ModPayloadMap } from './mods.js'
import { visibleNodesOf } from './viewGraph.js'

type ModActionFactories = { readonly [M in Mod]: ActionFactory<ModPayloadMap[M], M> }

type PluginConfig = {
  /** The mods that it wants at first. */
  initialMods?: Mod[]
  /** Called for each ecosystem that it is registered in. May return a cleanup. */
  registerEcosystem?: (ecosystem: PublicEcosystem) => MaybeCleanup
  /** Called before each lookup by template. A template that it returns is used in its place. */
  resolveTemplate?: (
    template: AnyAtomTemplate,
    ecosystem: PublicEcosystem,
  ) => AnyAtomTemplate | void
}

const ZEDUX_MODS: Mod[] = [
  'ecosystemWiped',
  'edgeCreated',
  'edgeRemoved',
  'evaluationFinished',
  'instanceReused',
  'stateChanged',
  'statusChanged',
]
/** Not enumerable, since a plugin written for Zedux may turn on every key, and not expect these. */
const OWN_MODS: Mod[] = ['flushFinished', 'stateWritten']

let actions: ModActionFactories | undefined

/** Watches ecosystems. It turns mods on, and hears them by subscribing to `ecosystem.modBus`. */
export class ZeduxPlugin {
  /** An action factory for each mod, whose `type` is the mod's name. */
  static get actions(): ModActionFactories {
    if (actions !== undefined) return actions

    const describe = (mod: Mod): [Mod, PropertyDescriptor] => [
      mod,
      { enumerable: ZEDUX_MODS.includes(mod), value: actionFactory(mod) },
    ]
    const descriptors = Object.fromEntries([...ZEDUX_MODS, ...OWN_MODS].map(describe))
    return (actions = Object.defineProperties({} as ModActionFactories, descriptors))
  }

  /** Lists an ecosystem's instances, selector caches and mounted function atoms. */
  static nodesOf(ecosystem: PublicEcosystem): EcosystemNode[] {
    return visibleNodesOf(ecosystem.container) as AnyAtomInstance[]
  }

  /** Lists the edges to a node's dependents, oldest first, as `edgeCreated` describes them. */
  static dependentsOf(node: EcosystemNode): EdgeChange[] {
    const { container } = node as AnyAtomInstance
    const reporter = findReporter(container) ?? new ModReporter(container)
    return [...edgesTo(node as AnyAtomInstance).values()].map(link => reporter.describe(link))
  }

  /** The mods that it wants. Ecosystems follow changes to this list. */
  readonly modStore: Store<Mod[]>
  registerEcosystem: (ecosystem: PublicEcosystem) => MaybeCleanup
  readonly resolveTemplate: PluginConfig['resolveTemplate']

  constructor(config: PluginConfig = {}) {
    const { initialMods = [], registerEcosystem = () => {}, resolveTemplate } = config
    if (DEV && new.target === ZeduxPlugin) {
      checkConfig('ZeduxPlugin', config, {
        initialMods: 'array',
        registerEcosystem: 'function',
        resolveTemplate: 'function',
      })
    }
    this.modStore = createStore<Mod[]>(null, initialMods)
    this.registerEcosystem = registerEcosystem
    this.resolveTemplate = resolveTemplate
  }

  /** @internal The plugin brings the reporter, so that an app with no plugin ships none. */
  attachTo(container: Container): void {
    if (findReporter(container)?.plugins.has(this)) return

    const cleanup = this.registerEcosystem(container.ecosystem)
    const reporter = findReporter(container) ?? new ModReporter(container)
    container.monitor = reporter
    const { unsubscribe } = this.modStore.subscribe(() => reporter.refresh())

    reporter.plugins.set(this, () => {
      unsubscribe()
      if (typeof cleanup === 'function') cleanup()
    })
    reporter.refresh()
  }

  /** @internal */
  detachFrom(container: Container): void {
    findReporter(container)?.remove(this)
  }
}

function findReporter(container: Container): ModReporter | undefined {
  return container.monitor as ModReporter | undefined
}
