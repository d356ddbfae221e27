import type { Ecosystem } from '../ecosystem/Ecosystem.js';
/**
 * Runs again each async ion, promise atom and query that has failed and has no data to show. It is
 * all that an error boundary's reset needs to call.
 */
export declare function retryFailed(ecosystem: Ecosystem): void;
