import { type ReactElement, type ReactNode } from 'react';
import type { Snapshot } from '../ecosystem/dehydrate.js';
import type { Ecosystem } from '../ecosystem/Ecosystem.js';
import type { EcosystemConfig } from '../ecosystem/types/config.js';
type Props = {
    children?: ReactNode;
    /** Hydrated before any child renders. Each new object is applied once. */
    snapshot?: Snapshot;
} & (({
    ecosystem?: Ecosystem;
} & {
    [Option in keyof EcosystemConfig]?: undefined;
}) | ({
    ecosystem?: undefined;
} & EcosystemConfig));
/**
 * Gives the hooks below it an ecosystem: the `ecosystem` prop, or one made from the other props.
 * Those are read again only when `id` changes, and `destroyOnUnmount` defaults to `true`.
 */
export declare function EcosystemProvider(props: Props): ReactElement;
export {};
