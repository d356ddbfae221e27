import { type ReactElement, type ReactNode } from 'react';
import type { Ecosystem, EcosystemConfig } from '../../ecosystem/Ecosystem.js';
import type { Snapshot } from '../../ecosystem/snapshots/dehydrate.js';
type Props = {
    children?: ReactNode;
    /** What the children start from. It is applied when they come on screen, but not over newer state. */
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
 * Those are read again only when `id` or `ecosystem` changes, and `destroyOnUnmount` defaults to `true`.
 */
export declare function EcosystemProvider(props: Props): ReactElement;
export {};
