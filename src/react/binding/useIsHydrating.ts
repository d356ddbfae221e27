import { useSyncExternalStore } from './react.js'

let wasAsked = false

export const never = (): boolean => false
export const subscribeToNothing = (): (() => void) => never

function getServerSnapshot(): boolean {
  wasAsked = true
  return false
}

/**
 * Whether this render makes or hydrates server HTML. Both snapshots are `false`, so that hydration
 * is not followed by a second render; what tells is which of them React asks for.
 */
export function useIsHydrating(getSnapshot = never): boolean {
  wasAsked = false
  useSyncExternalStore(subscribeToNothing, getSnapshot, getServerSnapshot)
  return wasAsked
}
