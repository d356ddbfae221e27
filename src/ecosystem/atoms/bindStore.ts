import {
  isDisposed,
  isRunning,
  markDirty,
  noteDeferredWrite,
  requestFlush,
  tick,
} from '../../graph/index.js'
import type { Action, ActionChain } from '../../store/index.js'
import type { Watcher } from '../../store/StoreCore.js'
import { watchStore } from '../../store/watchStore.js'
import { zeduxTypes } from '../../store/zeduxTypes.js'
import { extrasOf, type Cleanup, type EvaluationReason, type Note } from '../nodes/index.js'
import type { AnyAtomInstance, AnyStore } from './generics.js'

/** The store that holds an instance's state. */
export interface StoreBinding {
  readonly store: AnyStore
  /** Whether the factory returned it. If not, it was made to hold a plain value. */
  readonly isReturned: boolean
  readonly unwatch: Cleanup
}

/** A change in an injected store, as the cause of a run. */
class StoreChange implements Note {
  readonly at = tick()

  constructor(
    readonly store: AnyStore,
    private readonly operation: string,
    private readonly newState: unknown,
    private readonly oldState: unknown,
    private readonly action: ActionChain,
    readonly next: Note | undefined,
  ) {}

  toReason(): EvaluationReason {
    const { action, newState, oldState, operation } = this
    const change = { newState, oldState, type: 'state changed' } as const
    const dispatched = { ...change, action, operation: 'dispatch', sourceType: 'Store' } as const
    return { ...change, operation, reasons: [dispatched], sourceType: 'Injector' }
  }
}

/** Makes `store` hold the state of `instance`, whose `value` follows it from now on. */
export function bindStore(instance: AnyAtomInstance, store: AnyStore, isReturned: boolean): void {
  const onChange: Watcher = (newState, oldState, action) => {
    if (instance.changeTo(newState)) flushAfter(instance, action)
    instance.container.monitor?.stateChanged(instance, newState, oldState, action)
  }
  const unwatch = watchStore(store, onChange, instance)
  instance.binding = { isReturned, store, unwatch }
  instance.value = store.getState()
  if (isDisposed(instance)) unwatch()
}

/** Makes each change in `store` evaluate `instance` again, except for those of its own run. */
export function evaluateOnChange(
  instance: AnyAtomInstance,
  store: AnyStore,
  operation: string,
): Cleanup {
  const onChange: Watcher = (newState, oldState, action) => {
    if (isRunning(instance) || isDisposed(instance) || metaOf(action) === zeduxTypes.ignore) return

    const extras = extrasOf(instance)
    extras.nextNotes = new StoreChange(
      store,
      operation,
      newState,
      oldState,
      action,
      extras.nextNotes,
    )
    markDirty(instance)
    flushAfter(instance, action)
  }
  return watchStore(store, onChange, instance)
}

function flushAfter(instance: AnyAtomInstance, action: ActionChain): void {
  if (metaOf(action) === zeduxTypes.batch) noteDeferredWrite(instance)
  else requestFlush()
}

/** A write that came up from a child store is wrapped in a meta node, and so has no `meta`. */
function metaOf(action: ActionChain): unknown {
  return (action as Action).meta
}
