import { witnessOf } from '../../ecosystem/atoms/index.js'
import { batch, isThenable, recordOf } from '../../graph/index.js'
import type { Action } from '../../store/actionTypes.js'
import { detailedTypeof } from '../../store/detailedTypeof.js'
import { is } from '../../store/is.js'
import { Store } from '../../store/Store.js'
import { watchStore } from '../../store/watchStore.js'
import { findObservable, hasMethod, observe, type ForeignSubscribable } from '../observables.js'
import type { ZeduxMachine } from '../reducers/transition.js'
import type { MachineStore } from '../store/MachineStore.js'
import { actorsByFace, type Connection, type Sink } from './Actor.js'
import type { ActorLike, InvokeCallback } from './types.js'

/** @internal Starts reporting the snapshots of `source` to `sink`, the first one included. */
export function connect(source: unknown, sink: Sink): Connection {
  if (is(source, Store)) return connectStore(source as Store, sink)
  if (typeof source === 'function') {
    return '$onMount' in source
      ? connectMachine(source as unknown as ZeduxMachine, sink)
      : connectCallback(source as InvokeCallback, sink)
  }
  if (hasMethod(source, 'send') && hasMethod(source, 'subscribe')) {
    return connectActor(source as ActorLike, sink)
  }
  if (isThenable(source)) return connectPromise(source, sink)

  const observable = findObservable(source)
  if (observable) {
    if (hasMethod(source, 'get')) sink.next(source.get())
    return connectObservable(observable, sink)
  }

  throw new TypeError(
    `Cannot spawn this ${detailedTypeof(source)}: it is not a store, a machine, a callback, an actor, a promise or an observable. For XState logic, pass createActor(logic).`,
  )
}

function connectStore(store: Store, sink: Sink): Connection {
  // By shape, since `instanceof` would bundle the class, and miss another copy's.
  const isMachine = hasMethod(store, 'send') && 'states' in store
  sink.next(store.getState())

  return {
    send: (event: Action) =>
      isMachine ? (store as MachineStore).send(toAction(event).type) : store.dispatch(event),
    stop: watchStore(store, () => sink.next(store.getState())),
    originals: () => [witnessOf(store) ?? []].flat(),
  }
}

function connectMachine(machine: ZeduxMachine, sink: Sink): Connection {
  const store = new Store(machine)
  const { stop } = connectStore(store, sink)

  return {
    send: (event: Action | string) => store.dispatch(toAction(event)),
    stop() {
      stop!()
      store.use(null)
    },
  }
}

function connectCallback(callback: InvokeCallback, sink: Sink): Connection {
  const listeners: ((event: unknown) => void)[] = []
  const cleanup = callback(sink.next, listener => void listeners.push(listener))

  return {
    send(event) {
      try {
        for (const listener of listeners) listener(event)
      } catch (error) {
        sink.error(error)
      }
    },
    stop() {
      listeners.length = 0
      if (typeof cleanup === 'function') cleanup()
    },
  }
}

function connectActor(actor: ActorLike, sink: Sink): Connection {
  const read = actor.getSnapshot?.bind(actor)
  if (read) sink.next(read())

  const next = read ? (): void => sink.next(read()) : sink.next
  const original = actorsByFace().get(actor)?.snapshot
  return {
    ...connectObservable(actor, { ...sink, next }),
    send: event => actor.send(event),
    originals: () => (original ? [original, ...original.sharers] : []),
  }
}

function connectPromise(promise: PromiseLike<unknown>, sink: Sink): Connection {
  const record = recordOf(promise)
  sink.next({ status: 'pending' })

  const report = (): void => {
    const { outcome, status } = record
    batch(() => {
      sink.next(
        status === 'resolved'
          ? { status: 'done', data: outcome }
          : { status: 'error', error: outcome },
      )
      sink.complete()
    })
  }
  record.whenSettled(report)
  return { stop: () => record.forget(report) }
}

function connectObservable(observable: ForeignSubscribable, sink: Sink): Connection {
  const subscription = observe(observable, sink)
  return { stop: () => subscription.unsubscribe() }
}

function toAction(event: Action | string): Action {
  return typeof event === 'string' ? { type: event } : event
}
