import { isTemplate } from '../ecosystem/atoms/index.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { inTurn } from '../ecosystem/lifetime/index.js'
import { Feature, type Container } from '../ecosystem/nodes/index.js'
import { batch, ensureFresh, flush, recordOf, shared, withOwner } from '../graph/index.js'
import { callbacksOf } from './callbacks.js'
import type { FunctionAtom } from './FunctionAtom.js'
import { functionAtomsOf } from './FunctionAtoms.js'
import type { AnyAtom, Store } from './types.js'
import { watch } from './Watcher.js'

/** The store that users see of an ecosystem's function atoms. */
export const functionStore = /* @__PURE__ */ new Feature('functionStore', createStore)

/** Each operation flushes before it returns. */
function createStore(container: Container): Store {
  const table = functionAtomsOf(container)
  const store = {
    read: (atom: AnyAtom, ...args: unknown[]): unknown =>
      isTemplate(atom) ? container.ecosystem.get(atom, args) : table.findOrAdd(atom, args).read(),

    watch: (atom: AnyAtom, ...args: unknown[]) =>
      watch(table, atom, args.slice(0, -1), args.at(-1)),

    dispatch:
      (atom: AnyAtom, ...args: unknown[]) =>
      (...actionArgs: unknown[]) =>
        dispatch(() => table.findOrAdd(atom, args), actionArgs),

    invalidate(atom: AnyAtom, ...args: unknown[]): void {
      const instance = table.find(atom, args)
      if (instance !== undefined) batch(() => instance.outdate())
    },
  }
  ecosystems().set(store, container.ecosystem)
  return store as Store
}

export function ecosystemOf(store: Store): Ecosystem {
  const ecosystem = ecosystems().get(store)
  if (ecosystem !== undefined) return ecosystem
  throw new TypeError('Expected a store from createStore, getDefaultStore or storeOf.')
}

function ecosystems(): WeakMap<object, Ecosystem> {
  return shared('ecosystemsByStore', () => new WeakMap())
}

/** No batch is open around the handlers, so what they read or dispatch settles there and then. */
function dispatch(find: () => FunctionAtom, actionArgs: unknown[]): void {
  const instance = find()

  const act = (): void => {
    ensureFresh(instance)
    const promise = instance.pendingPromise
    if (promise !== undefined) {
      return recordOf(promise).whenSettled(() => {
        if (!instance.isWiped) dispatch(find, actionArgs)
      })
    }

    for (const offer of callbacksOf(instance, 'atomAction').map(({ accepted }) => accepted)) {
      if (offer) withOwner(instance.container, () => (0, offer.callback)(...actionArgs))
    }
  }
  inTurn([act, flush])
}
