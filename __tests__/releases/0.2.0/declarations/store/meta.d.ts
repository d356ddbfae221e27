import type { Action, ActionChain, Untyped } from './actionTypes.js';
/** Returns the `metaData` of the outermost node of this type, if the chain has one. */
export declare function getMetaData(chain: ActionChain, metaType: string): import('./actionTypes.js').Untyped;
/** Returns the action at the end of the chain. */
export declare function removeAllMeta(chain: ActionChain): Action;
/** Returns the chain without its outermost node of this type. Mutates nothing. */
export declare function removeMeta(chain: ActionChain, metaType: string): ActionChain;
