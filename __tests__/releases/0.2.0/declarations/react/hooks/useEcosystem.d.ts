import type { Ecosystem } from '../../ecosystem/Ecosystem.js';
/** Returns the nearest provider's ecosystem, or else the default one, whose id is `'@@global'`. */
export declare function useEcosystem(): Ecosystem;
