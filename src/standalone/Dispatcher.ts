import { batch, untracked, type Failure, type Subscription } from '../graph/index.js'
import { Channel } from './Channel.js'
import type { EventObject } from './events.js'
import type { ValueNode } from './nodes.js'
import type { EventStore, StoreInspectionEvent, StoreSnapshot } from './storeTypes.js'
import type { Enqueued, Payloads, Transitions } from './Transitions.js'

type Listener<Event> = (event: Event) => void

/** Takes an event through a store: handlers, commit, subscribers, inspectors, effects and emits. */
export class Dispatcher<Context> {
  private readonly inspectors = new Channel<StoreInspectionEvent<Context>>()
  private readonly listenersByType = new Map<string, Channel<EventObject>>()
  private readonly emitters: Map<string, Listener<EventObject> | undefined>

  constructor(
    private readonly store: EventStore<Context, Payloads, Payloads>,
    private readonly state: ValueNode<StoreSnapshot<Context>>,
    private readonly transitions: Transitions<Context>,
    emitters: Record<string, Listener<EventObject>>,
  ) {
    this.emitters = new Map(Object.entries(emitters))
  }

  send(event: EventObject): void {
    this.transitions.assertIdle(event)
    let committed: [StoreSnapshot<Context>, Enqueued<Context>[]] | undefined
    let failure: Failure | undefined

    // No listener's exception may keep the later steps from running. The first is thrown after them.
    const step = (callback: () => void): void => {
      try {
        untracked(callback)
      } catch (error) {
        failure ??= { error }
      }
    }

    // A handler may write elsewhere. Whoever hears of that waits for the commit, and so may send.
    step(() =>
      batch(() => {
        committed = this.transitions.resolve(this.state.peek(), event)
        this.state.set(committed[0])
      }),
    )

    if (committed !== undefined) {
      const [snapshot, effects] = committed
      step(() => this.inspectors.publish(this.describe(event, snapshot)))
      step(() => this.runEffects(effects, snapshot, step))
    }
    if (failure !== undefined) throw failure.error
  }

  on(type: string, listener: Listener<EventObject>): Subscription {
    let channel = this.listenersByType.get(type)
    if (channel === undefined) this.listenersByType.set(type, (channel = new Channel()))
    return channel.listen(listener)
  }

  inspect(inspector: Listener<StoreInspectionEvent<Context>>): Subscription {
    const subscription = this.inspectors.listen(inspector)
    try {
      untracked(() => inspector(this.describe({ type: '@xstate.init' }, this.state.peek())))
    } catch (error) {
      subscription.unsubscribe()
      throw error
    }
    return subscription
  }

  private runEffects(
    effects: Enqueued<Context>[],
    snapshot: StoreSnapshot<Context>,
    step: (callback: () => void) => void,
  ): void {
    const { send, trigger } = this.store
    let pinned: StoreSnapshot<Context> | undefined = snapshot
    const getSnapshot = (): StoreSnapshot<Context> => pinned ?? this.state.peek()

    try {
      for (const effect of effects) {
        if (typeof effect === 'function') {
          effect({ send, trigger, getSnapshot })
        } else {
          this.emitters.get(effect.type)?.(effect)
          for (const type of new Set([effect.type, '*'])) {
            step(() => this.listenersByType.get(type)?.publish(effect))
          }
        }
      }
    } finally {
      pinned = undefined
    }
  }

  private describe(
    event: EventObject,
    snapshot: StoreSnapshot<Context>,
  ): StoreInspectionEvent<Context> {
    const { store } = this
    return { type: '@xstate.transition', event, snapshot, actorRef: store, rootId: store.sessionId }
  }
}
