import { nextHook } from './nextHook.js'

/** Returns this computation's signal, which aborts when it is outdated or ends in an error. */
export function atomAbortSignal(): AbortSignal {
  const [atom] = nextHook('atomAbortSignal')
  return (atom.controller ??= new AbortController()).signal
}
