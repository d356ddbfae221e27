import { atom, batch } from 'ionium/standalone'
import type { ReactiveFramework } from 'reactive-framework-test-suite'

// Standalone atoms have no `effect` and no `untracked`, so both are built here from the public API.

/** Reads inside an updater are not tracked. */
function untracked<T>(callback: () => T): T {
  let result: T
  atom(null).set(() => {
    result = callback()
    return null
  })
  return result!
}

/** Where the running effect keeps what must be undone before its next run. */
let cleanups: (() => void)[] | undefined

/** A computed atom that a subscriber keeps up to date. It owns the effects that it creates. */
function effect(body: () => void | (() => void)): () => void {
  const own: (() => void)[] = []
  const cleanUp = () => untracked(() => own.splice(0).forEach(cleanup => cleanup()))
  let isDisposed = false

  const runner = atom(() => {
    cleanUp()
    if (isDisposed) return
    const outer = cleanups
    cleanups = own
    try {
      const cleanup = body()
      if (typeof cleanup === 'function') own.push(cleanup)
    } finally {
      cleanups = outer
      if (isDisposed) cleanUp()
    }
  })

  const { unsubscribe } = batch(() => {
    untracked(runner.get)
    return runner.subscribe({})
  })
  const dispose = () => {
    isDisposed = true
    unsubscribe()
    cleanUp()
  }
  cleanups?.push(dispose)
  return dispose
}

export const framework: ReactiveFramework = {
  signal(initial) {
    const { get, set } = atom(initial)
    return { read: get, write: value => set(() => value) }
  },
  computed: compute => ({ read: atom(() => compute()).get }),
  run: callback => callback(),
  batch,
  effect,
  untracked,
}
