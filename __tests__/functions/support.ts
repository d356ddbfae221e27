import { setImmediate } from 'node:timers/promises'
import { runInThisContext } from 'node:vm'
import { createEcosystem, wipe, type Ecosystem } from 'ionium'
import {
  atomAction,
  atomMountEffect,
  atomState,
  storeOf,
  type AnyAtom,
  type AtomStateSetter,
  type Store,
} from 'ionium/functions'

export { deferred } from '../react/support/requests.js'

/** A fresh ecosystem for each test, and its store. */
export let ecosystem: Ecosystem
export let store: Store

let lines: string[] = []
const clears: (() => void)[] = []

export const log = (line: string) => void lines.push(line)

/** Returns the lines logged since the last call. */
export const takeLog = () => lines.splice(0)

/** An effect that logs "+name", and "-name" on cleanup. */
export const logged = (name: string) => () => {
  log(`+${name}`)
  return () => log(`-${name}`)
}

export const logMounts = (name: string) => atomMountEffect(logged(name), [])

/** An atom whose action sets its state. `set` is the bare setter of the instance that ran last. */
export function cell<T>(initial: T, name?: string) {
  function $cell() {
    const [value, set] = atomState(initial)
    atomAction(set, [])
    if (name) logMounts(name)
    $cell.set = set
    $cell.runs++
    return value
  }
  $cell.runs = 0
  $cell.set = undefined as unknown as AtomStateSetter<T>
  return $cell
}

/** Watches an atom in the test's store, and returns the listener. */
export function listen(atom: AnyAtom, ...args: unknown[]) {
  const listener = jest.fn()
  const { clear } = store.watch(atom, ...args, listener)
  clears.push(clear)
  return Object.assign(listener, { clear })
}

export function thrownBy(action: () => unknown): any {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown.')
}

export function raise(error: unknown): never {
  throw error
}

/** Resolves once all microtasks have run. */
export const idle = () => setImmediate()

/** Returns the rejections that `action`, and the microtasks after it, leave unhandled. */
export async function unhandledDuring(action: () => unknown) {
  // Jest gives each test file a copy of `process`, which gets no events.
  const host: NodeJS.Process = runInThisContext('process')
  const listeners = host.listeners('unhandledRejection')
  const reasons: unknown[] = []
  host.removeAllListeners('unhandledRejection').on('unhandledRejection', why => reasons.push(why))
  try {
    await action()
    await idle()
    return reasons
  } finally {
    host.removeAllListeners('unhandledRejection')
    for (const listener of listeners) host.on('unhandledRejection', listener)
  }
}

// No timer fires unless a test advances the clock, so whatever else happens needed no timer.
beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] })
  ecosystem = createEcosystem()
  store = storeOf(ecosystem)
  lines = []
})

afterEach(() => {
  for (const clear of clears.splice(0)) clear()
  wipe()
  jest.useRealTimers()
})
