/** Whether this is a browser's page, as opposed to a server or React Native. */
export function hasDocument(): boolean {
  return typeof document !== 'undefined'
}
