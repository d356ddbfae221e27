import { Ecosystem, type AnyContext, type EcosystemConfig } from './Ecosystem.js';
/**
 * Makes an ecosystem and registers it, or returns the one that has this `id` already. With `ssr`,
 * it always makes a new one and does not register it, so that requests share nothing.
 */
export declare function createEcosystem<Context extends import('./Ecosystem.js').AnyContext = Ecosystem['context']>(config?: EcosystemConfig<Context>): Ecosystem<Context>;
/** The ecosystem of code that names none. Destroying it empties it, and it is used again. */
export declare function getDefaultEcosystem(): Ecosystem;
