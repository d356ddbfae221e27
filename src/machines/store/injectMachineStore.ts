import type { AnyAtomInstance } from '../../ecosystem/atoms/index.js'
import { attempt, DEV, withOwner, type Failure } from '../../graph/index.js'
import { checkCall, STORE_OPTIONS } from '../../injectors/checkCall.js'
import { injectStoreOfKind } from '../../injectors/injectStore.js'
import { evaluatingInstance } from '../../injectors/nextSlot.js'
import { zeduxTypes } from '../../store/zeduxTypes.js'
import { MachineStore } from './MachineStore.js'
import { partsOf, StateBuilder, tableOf } from './StateBuilder.js'
import type {
  AnyMachineStore,
  InjectMachineStoreParams,
  MachineContext,
  MachineHook,
  MachineState,
  MachineStateShape,
  MachineStoreConfig,
  MapStatesToEvents,
  MapStatesToStateNames,
} from './types.js'

type Params = [
  statesFactory: (state: (name: string) => StateBuilder) => StateBuilder[],
  initialContext?: undefined,
  config?: MachineStoreConfig,
]

/**
 * Returns the same `MachineStore` in every evaluation. It has the states that `statesFactory`
 * describes the first time, and starts in the first of them.
 */
export function injectMachineStore<
  States extends MachineState[],
  Context extends MachineContext = undefined,
>(
  ...params: InjectMachineStoreParams<States, Context>
): MachineStore<MapStatesToStateNames<States, Context>, MapStatesToEvents<States, Context>, Context>
export function injectMachineStore(...params: unknown[]): AnyMachineStore {
  const [, , config] = params as Params
  return injectStoreOfKind('injectMachineStore', makeStore, params as Params, config)
}

function makeStore([describe, initialContext, config]: Params, hydration: unknown): MachineStore {
  const instance = evaluatingInstance()
  if (DEV)
    checkCall(instance, 'injectMachineStore', undefined, config, {
      ...STORE_OPTIONS,
      guard: 'function',
      onTransition: 'function',
    })
  const states = describe(name => new StateBuilder(name))
  if (!Array.isArray(states) || states.length === 0) {
    throw new TypeError(
      `Atom "${instance.id}" gave injectMachineStore no states. Return an array of them, with the initial one first.`,
    )
  }

  const saved = (hydration ?? {}) as Partial<MachineStateShape>
  const { context = initialContext, value = states[0].stateName } = saved
  const store = new MachineStore(value, tableOf(states), context, config?.guard)

  if (!instance.ecosystem.ssr) listen(instance, store, states, config?.onTransition)
  withOwner(instance.container, () => start(store, partsOf(states, value, 'enter')))
  return store
}

function listen(
  instance: AnyAtomInstance,
  store: MachineStore,
  states: StateBuilder[],
  onTransition: MachineHook | undefined,
): void {
  store.subscribe({
    effects(effect) {
      const from = effect.oldState!.value
      const to = effect.newState.value
      if (from === to) return

      const listeners = [...partsOf(states, from, 'leave'), ...partsOf(states, to, 'enter')]
      for (const listener of [...listeners, onTransition]) {
        if (instance.status === 'Destroyed') return
        attempt(() => withOwner(instance.container, () => listener?.(store, effect)))
      }
    },
  })
}

/** Runs the first listeners in a round of notifications, so that what they send waits its turn. */
function start(store: MachineStore, listeners: MachineHook[]): void {
  let failure: Failure | undefined

  const { unsubscribe } = store.subscribe({
    effects({ action, newState }) {
      unsubscribe()
      try {
        for (const listener of listeners) listener(store, { action, newState, store })
      } catch (error) {
        // The store would pass it to the end of the flush, but it has to fail the evaluation.
        failure = { error }
      }
    },
  })
  store.dispatch({ type: zeduxTypes.prime })
  if (failure) throw failure.error
}
