import type { Ecosystem } from '../../ecosystem/Ecosystem.js';
/** The props of `Inspector`. */
export interface InspectorProps {
    /** Whether the panel starts open. Default: `false`. */
    defaultOpen?: boolean;
    /** Default: the nearest provider's. */
    ecosystem?: Ecosystem;
}
/**
 * Docks a panel in the page, with an ecosystem's atoms, graph and timeline. It records for as long
 * as it is mounted, and renders nothing in its own place or on a server.
 */
export declare function Inspector({ defaultOpen, ecosystem }: InspectorProps): null;
