import { createEcosystem, type Ecosystem } from 'ionium'
import { assign, createMachine } from 'xstate'

export const failure = new Error('jammed')

export function jam(): never {
  throw failure
}

/** A fresh ecosystem for each test. */
export let ecosystem: Ecosystem

beforeEach(() => void (ecosystem = createEcosystem()))
afterEach(() => {
  ecosystem.destroy(true)
  jest.useRealTimers()
})

/** An evaluation that throws is logged too. */
export const muteErrors = () => jest.spyOn(console, 'error').mockImplementation(() => {})

/** Waits until every promise that can settle has. */
export const microtasks = () => new Promise(resolve => setImmediate(resolve))

/** An observer that writes down all that it is told. */
export function recorder() {
  const log: unknown[] = []
  return {
    log,
    next: (value: unknown) => void log.push(value),
    error: (error: unknown) => void log.push({ error }),
    complete: () => void log.push('complete'),
  }
}

/** An actor written by hand, which understands only a function and needs its `this`. */
export class Tally {
  total = 0
  readonly listeners = new Set<(total: number) => void>()

  send(amount: number) {
    this.total += amount
    for (const listener of this.listeners) listener(this.total)
  }

  subscribe(listener: (total: number) => void) {
    this.listeners.add(listener)
    return { unsubscribe: () => void this.listeners.delete(listener) }
  }
}

export const turnstile = createMachine({
  types: {} as { events: { type: 'coin' | 'push' | 'retire' | 'kick' } },
  context: { coins: 0 },
  initial: 'locked',
  on: { kick: { actions: jam }, retire: '.retired' },
  states: {
    locked: {
      on: {
        coin: { target: 'free', actions: assign({ coins: ({ context }) => context.coins + 1 }) },
      },
    },
    free: { on: { push: 'locked' } },
    retired: { type: 'final' },
  },
})
