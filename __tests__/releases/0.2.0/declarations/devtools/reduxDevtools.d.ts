import { ZeduxPlugin } from '../ecosystem/inspection/ZeduxPlugin.js';
import type { DehydrateOptions } from '../ecosystem/snapshots/dehydrate.js';
/** The options of `reduxDevtools`. The filters are those of `ecosystem.dehydrate`. */
export interface ReduxDevtoolsOptions extends Omit<DehydrateOptions, 'transform'> {
    /** How many states the extension keeps: 2 or more. Default: 50. */
    maxAge?: number;
    /** The name in the extension's list. Default: the ecosystem's id. */
    name?: string;
}
/** Makes a plugin that connects to the Redux DevTools extension. Without that, it does nothing. */
export declare function reduxDevtools(options?: ReduxDevtoolsOptions): ZeduxPlugin;
