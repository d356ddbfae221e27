export { hotReload } from './hotReload.js';
export { Inspector, type InspectorProps } from './inspector/Inspector.js';
export { reduxDevtools, type ReduxDevtoolsOptions } from './reduxDevtools.js';
export type {} from '../index.js';
