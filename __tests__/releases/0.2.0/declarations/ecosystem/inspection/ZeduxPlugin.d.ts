import { type ActionFactory, type Store } from '../../store/index.js';
import type { AnyAtomTemplate } from '../atoms/generics.js';
import { type MaybeCleanup } from '../nodes/cleanUp.js';
import { type PublicEcosystem } from '../nodes/Container.js';
import type { EcosystemNode, EdgeChange, Mod, ModPayloadMap } from './mods.js';
type ModActionFactories = {
    readonly [M in Mod]: ActionFactory<ModPayloadMap[M], M>;
};
type PluginConfig = {
    /** The mods that it wants at first. */
    initialMods?: Mod[];
    /** Called for each ecosystem that it is registered in. May return a cleanup. */
    registerEcosystem?: (ecosystem: import('../nodes/Container.js').PublicEcosystem) => MaybeCleanup;
    /** Called before each lookup by template. A template that it returns is used in its place. */
    resolveTemplate?: (template: AnyAtomTemplate, ecosystem: import('../nodes/Container.js').PublicEcosystem) => AnyAtomTemplate | void;
};
/** Watches ecosystems. It turns mods on, and hears them by subscribing to `ecosystem.modBus`. */
export declare class ZeduxPlugin {
    /** An action factory for each mod, whose `type` is the mod's name. */
    static get actions(): ModActionFactories;
    /** Lists an ecosystem's instances, selector caches and mounted function atoms. */
    static nodesOf(ecosystem: import('../nodes/Container.js').PublicEcosystem): EcosystemNode[];
    /** Lists the edges to a node's dependents, oldest first, as `edgeCreated` describes them. */
    static dependentsOf(node: EcosystemNode): import('./mods.js').EdgeChange[];
    /** The mods that it wants. Ecosystems follow changes to this list. */
    readonly modStore: Store<Mod[]>;
    registerEcosystem: (ecosystem: import('../nodes/Container.js').PublicEcosystem) => MaybeCleanup;
    readonly resolveTemplate: PluginConfig['resolveTemplate'];
    constructor(config?: PluginConfig);
}
export {};
