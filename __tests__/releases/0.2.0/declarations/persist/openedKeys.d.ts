import type { Ecosystem } from '../ecosystem/Ecosystem.js';
/**
 * For logout: does what `store.clear()` does for every key that `ecosystem` has opened, those of
 * destroyed instances too. Resolves to whether they are all gone, and never rejects.
 */
export declare function clearPersisted(ecosystem: Ecosystem): Promise<boolean>;
