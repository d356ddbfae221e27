export { hotReload } from './hotReload.js'
export { Inspector, type InspectorProps } from './inspector/Inspector.js'
export { reduxDevtools, type ReduxDevtoolsOptions } from './reduxDevtools.js'

// Loads the main entry's types, so that a user's declarations can name them through `ionium`.
export type {} from '../index.js'
