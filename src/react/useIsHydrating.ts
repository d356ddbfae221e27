import { useSyncExternalStore } from 'react'

let wasAsked = false

const never = (): boolean => false
const subscribe = (): (() => void) => never

function getServerSnapshot(): boolean {
  wasAsked = true
  return false
}

/**
 * Whether this render makes or hydrates server HTML. Both snapshots are `false`, so that hydration
 * is not followed by a second render; what tells is which of them React asks for.
 *
 * React calls `isOutdated` again at the end of a render that has yielded, and starts over if true.
 */
export function useIsHydrating(isOutdated = never): boolean {
  wasAsked = false
  useSyncExternalStore(subscribe, isOutdated, getServerSnapshot)
  return wasAsked
}
