import { type ReactElement, type ReactNode } from 'react';
import type { AnyAtomInstance } from '../../ecosystem/atoms/generics.js';
type Props = {
    children?: ReactNode;
} & ({
    instance: AnyAtomInstance;
    instances?: undefined;
} | {
    instance?: undefined;
    instances: readonly AnyAtomInstance[];
});
/** Offers instances to `useAtomContext` below it. It does not keep them alive. */
export declare function AtomProvider({ children, instance, instances }: Props): ReactElement;
export {};
