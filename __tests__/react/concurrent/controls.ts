import { Fragment, useEffect, useLayoutEffect, useReducer, useSyncExternalStore } from 'react'
import type { Adapter } from './adapters.js'
import type { Fault } from './Trial.js'

type Subscribe = (listener: () => void) => () => void

function useForcedUpdates(subscribe: Subscribe, read: () => number): number {
  const [, forceUpdate] = useReducer((renders: number) => renders + 1, 0)
  useLayoutEffect(() => subscribe(forceUpdate), [subscribe])
  const value = read()
  useEffect(() => {
    if (read() !== value) forceUpdate()
  })
  return value
}

function plainStore(useStore: (subscribe: Subscribe, read: () => number) => number): Adapter {
  return () => {
    let count = 0
    const listeners = new Set<() => void>()
    const subscribe: Subscribe = listener => {
      listeners.add(listener)
      return () => listeners.delete(listener)
    }
    return {
      Provider: Fragment,
      useCount: () => useStore(subscribe, () => count),
      useDouble: () => useStore(subscribe, () => count * 2),
      increment() {
        count++
        listeners.forEach(listener => listener())
      },
    }
  }
}

/** The two usual hooks, with scenarios that they must fail. That shows a scenario can be failed. */
export const controls: Record<string, { adapter: Adapter; faults: Record<string, Fault> }> = {
  'a plain useSyncExternalStore hook': {
    adapter: plainStore(useSyncExternalStore),
    faults: {
      'a write in a transition yields to the browser': 'blocks',
      'a write in a transition keeps the old screen while it suspends': 'shows a fallback',
    },
  },
  'a plain force-update hook': {
    adapter: plainStore(useForcedUpdates),
    faults: {
      'readers mount in a transition while a timer writes': 'tears',
      'readers mount behind useDeferredValue while a timer writes': 'tears',
      'an urgent render interrupts a transition that is rendering': 'tears',
      'an urgent render interrupts a transition that is suspended': 'tears',
      'an urgent mount interrupts a transition that is rendering': 'tears',
      'an urgent mount interrupts a transition that is suspended': 'tears',
    },
  },
}
