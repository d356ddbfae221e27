import { type StateScriptOptions } from './stateScripts.js';
/** The options of `pipeWithState` and `streamWithState`. */
export interface StreamOptions extends StateScriptOptions {
    /** Gets a state that cannot travel, or a cleanup that throws. Default: `console.error`. */
    onError?: (error: unknown) => void;
}
