import { actionFactory, createStore, type ActionFactory, type Store } from '../../store/index.js'
import type { Ecosystem } from '../Ecosystem.js'
import type { MaybeCleanup } from '../types/atoms.js'
import { ModReporter } from './ModReporter.js'
import type { Mod, ModPayloadMap } from './mods.js'

type ModActionFactories = { readonly [M in Mod]: ActionFactory<ModPayloadMap[M], M> }

interface PluginConfig {
  /** The mods that it wants at first. */
  initialMods?: Mod[]
  /** Called for each ecosystem that it is registered in. May return a cleanup. */
  registerEcosystem?: (ecosystem: Ecosystem) => MaybeCleanup
}

let actions: ModActionFactories | undefined

/** Watches ecosystems. It turns mods on, and hears them by subscribing to `ecosystem.modBus`. */
export class ZeduxPlugin {
  /** An action factory for each mod, whose `type` is the mod's name. */
  static get actions(): ModActionFactories {
    return (actions ??= {
      ecosystemWiped: actionFactory('ecosystemWiped'),
      edgeCreated: actionFactory('edgeCreated'),
      edgeRemoved: actionFactory('edgeRemoved'),
      evaluationFinished: actionFactory('evaluationFinished'),
      instanceReused: actionFactory('instanceReused'),
      stateChanged: actionFactory('stateChanged'),
      statusChanged: actionFactory('statusChanged'),
    })
  }

  /** The mods that it wants. Ecosystems follow changes to this list. */
  readonly modStore: Store<Mod[]>
  registerEcosystem: (ecosystem: Ecosystem) => MaybeCleanup

  constructor({ initialMods = [], registerEcosystem = () => {} }: PluginConfig = {}) {
    this.modStore = createStore<Mod[]>(null, initialMods)
    this.registerEcosystem = registerEcosystem
  }

  /** @internal The plugin brings the reporter, so that an app with no plugin ships none. */
  attachTo(ecosystem: Ecosystem): void {
    if (ecosystem.mods?.plugins.has(this)) return

    const cleanup = this.registerEcosystem(ecosystem)
    const mods = (ecosystem.mods ??= new ModReporter(ecosystem))
    const { unsubscribe } = this.modStore.subscribe(() => mods.refresh())

    mods.plugins.set(this, () => {
      unsubscribe()
      if (typeof cleanup === 'function') cleanup()
    })
    mods.refresh()
  }
}
