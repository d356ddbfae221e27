import { isTemplate } from '../ecosystem/brands.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { inTurn } from '../ecosystem/inTurn.js'
import { cycleError } from '../graph/cycleError.js'
import { catchUp, inScope } from '../graph/evaluate.js'
import { RUNNING } from '../graph/flags.js'
import { batch, flush } from '../graph/flush.js'
import { outcomeOf } from '../graph/outcome.js'
import { recordOf } from '../graph/promises.js'
import { runtime, shared } from '../graph/runtime.js'
import { callbacksOf } from './callbacks.js'
import type { FunctionAtom } from './FunctionAtom.js'
import type { FunctionAtoms } from './FunctionAtoms.js'
import type { AnyAtom, Store } from './types.js'
import { watch } from './Watcher.js'

/** Makes the store that users see. Each operation flushes before it returns. */
export function createOperations(table: FunctionAtoms): Store {
  const store = {
    read: (atom: AnyAtom, ...args: unknown[]): unknown =>
      isTemplate(atom) ? table.ecosystem.get(atom, args) : read(table.findOrAdd(atom, args)),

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
  ecosystems().set(store, table.ecosystem)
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

function read(instance: FunctionAtom): unknown {
  if (instance.flags & RUNNING) throw cycleError(instance, runtime.active ?? instance)

  const computed = batch(() => {
    catchUp(instance)
    return outcomeOf(instance)
  })
  // The effects may have changed it. Only a mounted one has been kept up to date through that.
  const { failure, value } = instance.isMounted ? instance : computed
  if (failure !== undefined) throw failure.error
  return value
}

/** No batch is open around the handlers, so what they read or dispatch settles there and then. */
function dispatch(find: () => FunctionAtom, actionArgs: unknown[]): void {
  const instance = find()

  const act = (): void => {
    catchUp(instance)
    const promise = instance.pendingPromise
    if (promise !== undefined) {
      return recordOf(promise).whenSettled(() => {
        if (!instance.family.isWiped) dispatch(find, actionArgs)
      })
    }

    for (const offer of callbacksOf(instance, 'atomAction').map(({ accepted }) => accepted)) {
      if (offer) inScope(instance.ecosystem, () => (0, offer.callback)(...actionArgs))
    }
  }
  inTurn([act, flush])
}
