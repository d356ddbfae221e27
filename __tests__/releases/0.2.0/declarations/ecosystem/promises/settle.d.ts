import type { PublicEcosystem } from '../nodes/Container.js';
/**
 * Resolves once `ecosystem` has no queued work and no pending promise, following waterfalls. An
 * atom whose promise rejects has settled. Aborting `signal` rejects, with the ids still pending.
 */
export declare function settle(ecosystem: import('../nodes/Container.js').PublicEcosystem, { signal }?: {
    signal?: AbortSignal;
}): Promise<void>;
