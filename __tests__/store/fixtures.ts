import { zeduxTypes, type Action, type ActionChain, type Store, type StoreEffect } from 'ionium'

export const add = { type: 'add' }

export const counter = (count = 0, { type }: Action) => (type === 'add' ? count + 1 : count)

export const failure = new Error('the reducer failed')

/** A counter that throws `failure` at the given action type. */
export const failingAt =
  (type: string) =>
  (count = 0, action: Action) => {
    if (action.type === type) throw failure
    return counter(count, action)
  }

export const hydration = (payload: unknown, meta?: unknown) => ({
  meta,
  payload,
  type: zeduxTypes.hydrate,
})

export const inherited = (payload: ActionChain) => ({ metaType: zeduxTypes.inherit, payload })

export const delegated = (metaData: string[], payload: ActionChain) => ({
  metaData,
  metaType: zeduxTypes.delegate,
  payload,
})

/** Returns a list that fills with the store's effects. */
export function effectsOf(store: Store): StoreEffect[] {
  const effects: StoreEffect[] = []
  store.subscribe({ effects: effect => effects.push(effect) })
  return effects
}

/** Returns a list that fills with the chains that the store's subscribers see. */
export function chainsOf(store: Store): ActionChain[] {
  const chains: ActionChain[] = []
  store.subscribe({ effects: ({ action }) => chains.push(action) })
  return chains
}

export function thrownBy(callback: () => unknown): any {
  try {
    callback()
  } catch (error) {
    return error
  }
  throw new Error('Expected the callback to throw')
}

export function expectError(
  callback: () => unknown,
  Class: new () => Error,
  words: string | RegExp,
) {
  const error = thrownBy(callback)
  expect(error.constructor).toBe(Class)
  expect(error.message).toMatch(words)
}
