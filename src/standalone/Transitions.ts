import { isThenable, MAX_ECHOES, untracked } from '../graph/index.js'
import { toEvent, type EventObject, type Triggers } from './events.js'
import type { Enqueue, StoreEffect, StoreSnapshot } from './storeTypes.js'

/** At run time, any name is an event and any object a payload. */
export type Payloads = Record<string, object>

/** An effect, or an emitted event. */
export type Enqueued<Context> = StoreEffect<Context, Payloads> | EventObject

/** Returns the next context, or nothing to keep this one. */
export type Handler<Context> = (
  context: Context,
  event: EventObject,
  enqueue: Enqueue<Context, Payloads, Payloads>,
) => Context | void

/** Works out what events do to a context. It commits nothing, and runs no effect. */
export class Transitions<Context> {
  private readonly handlers: Map<string, Handler<Context> | undefined>
  /** The handler that is running. It cannot save its event by catching the error of a `send`. */
  private running: { readonly type: string; misuse?: Error } | undefined = undefined

  constructor(handlers: Record<string, Handler<Context>>) {
    this.handlers = new Map(Object.entries(handlers))
  }

  /** Handles `event`, and then its follow-ups, first in, first out. */
  resolve(
    snapshot: StoreSnapshot<Context>,
    event: EventObject,
  ): [StoreSnapshot<Context>, Enqueued<Context>[]] {
    const events = [event]
    const effects: Enqueued<Context>[] = []
    const enqueue = createEnqueue(events, effects)
    let { context } = snapshot
    let echoes = 0

    for (const each of events) {
      const count = events.length
      const next = this.handle(context, each, enqueue)
      if (next !== undefined) context = next
      if (events.length > count && ++echoes > MAX_ECHOES) {
        throw new Error(
          `Stopped an update loop at "${each.type}": handlers keep enqueuing events. Make one of the triggers conditional.`,
        )
      }
    }
    return [Object.is(context, snapshot.context) ? snapshot : toSnapshot(context), effects]
  }

  /** Whether the handler of `event` returns a context or enqueues anything. */
  accepts(context: Context, event: EventObject): boolean {
    const enqueued: EventObject[] = []
    const next = this.handle(context, event, createEnqueue(enqueued, enqueued))
    return next !== undefined || enqueued.length > 0
  }

  /** A commit made under a handler would be overwritten by the context that the handler returns. */
  assertIdle({ type }: EventObject): void {
    const { running } = this
    if (running === undefined) return
    throw (running.misuse = new Error(
      `The handler of "${running.type}" sent "${type}" to its own store. Use enqueue.trigger instead.`,
    ))
  }

  private handle(
    context: Context,
    event: EventObject,
    enqueue: Enqueue<Context, Payloads, Payloads>,
  ): Context | undefined {
    const handler = this.handlers.get(event.type)
    const outer = this.running
    this.running = { type: event.type }

    try {
      const next = untracked(() => handler?.(context, event, enqueue))
      if (this.running.misuse) throw this.running.misuse
      if (!isThenable(next)) return next as Context | undefined
      throw new TypeError(
        `The handler of "${event.type}" returned a promise. Move the async work into enqueue.effect.`,
      )
    } finally {
      this.running = outer
    }
  }
}

/** The snapshot that holds `context`. */
export function toSnapshot<Context>(context: Context): StoreSnapshot<Context> {
  return { status: 'active', context, output: undefined, error: undefined }
}

function createEnqueue<Context>(
  events: EventObject[],
  effects: Enqueued<Context>[],
): Enqueue<Context, Payloads, Payloads> {
  return {
    trigger: collectInto(events),
    emit: collectInto(effects),
    effect: effect => void effects.push(effect),
  }
}

function collectInto(list: { push(event: EventObject): void }): Triggers<Payloads> {
  const get = (_: object, type: string | symbol): unknown =>
    typeof type === 'string'
      ? (payload?: object) => void list.push(toEvent(type, payload))
      : undefined
  return new Proxy({}, { get })
}
