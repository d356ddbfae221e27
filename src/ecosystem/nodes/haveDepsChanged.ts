import { isSame } from '../../graph/index.js'

/** The values that a memo or an effect uses. With none given, it runs on every evaluation. */
export type InjectorDeps = readonly unknown[] | undefined

/** Whether either list is missing, their lengths differ, or any pair differs by `Object.is`. */
export function haveDepsChanged(previous?: InjectorDeps, next?: InjectorDeps): boolean {
  if (!previous || !next || previous.length !== next.length) return true
  for (let index = 0; index < next.length; index++) {
    if (!isSame(previous[index], next[index])) return true
  }
  return false
}
