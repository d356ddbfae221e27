import { type ReactElement, type ReactNode } from 'react';
import type { Store } from '../../functions/types.js';
type Props = {
    children?: ReactNode;
    /** Default: a private store, which is destroyed when this provider unmounts. */
    store?: Store;
};
/** Gives the hooks below it a store of function atoms, and with it that store's ecosystem. */
export declare function StoreProvider({ children, store }: Props): ReactElement;
/** Returns the store of the nearest provider of either kind, or else the default store. */
export declare function useStore(): Store;
export {};
