export type { CustomType, CustomTypes } from '../codec/codec.js';
export type { StreamOptions } from './Page.js';
export { pipeWithState } from './pipeWithState.js';
export { receiveState } from './receiveState.js';
export { deserialize, serialize, type SerializeOptions } from '../codec/snapshots.js';
export { createStateScripts, type StateScript, type StateScriptOptions } from './stateScripts.js';
export { streamWithState } from './streamWithState.js';
export type {} from '../index.js';
