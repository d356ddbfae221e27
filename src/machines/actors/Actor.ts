import type { Sharing } from '../../ecosystem/atoms/index.js'
import {
  attempt,
  deferFlush,
  enqueue,
  flush,
  LISTENERS,
  shared,
  tick,
  untracked,
  type Computation,
  type Failure,
  type Observer,
  type Subscription,
} from '../../graph/index.js'
import { ValueNode } from '../../standalone/nodes.js'
import { subscribe } from '../../standalone/subscribe.js'
import { Mailbox } from './Mailbox.js'

/** @internal Where a source reports. The handlers work detached, and do nothing after the end. */
export type Sink = Required<Observer<unknown>>

/** @internal What an actor has of its source. */
export interface Connection {
  send?(event: unknown): void
  /** Called exactly once, however the actor ends. */
  stop?(): void
  /** The nodes that have the state which the actor copies. */
  originals?(): Computation[]
}

/** An actor's snapshot, which may be a copy of what other readers on screen show. */
class SnapshotNode extends ValueNode<unknown> implements Sharing {
  constructor(
    initial: unknown,
    private readonly connection: Connection,
  ) {
    super(initial, undefined)
    this.changedAt = tick()
  }

  get sharers(): Computation[] {
    return this.connection.originals?.() ?? []
  }
}

/** @internal The actor behind each object that `createFace` has returned. */
export function actorsByFace(): WeakMap<object, Actor> {
  return shared('actors', () => new WeakMap())
}

/** @internal The life that all spawned actors share, whatever their source. */
export class Actor {
  readonly snapshot: SnapshotNode
  readonly failure: ValueNode<Failure | undefined>
  /** Whether anyone has been given the error. One that nobody takes must not pass in silence. */
  isFailureHandled = false

  /** Absent while the actor starts. */
  private readonly connection: Connection | undefined = undefined
  private readonly observers = new Map<Subscription, Observer<unknown>>()
  private readonly mailbox = new Mailbox(event => this.handle(event))
  private ending: { readonly failure?: Failure } | undefined = undefined

  constructor(connect: (sink: Sink) => Connection) {
    // What comes while it starts is no write, which would make a waiting hydration look outdated.
    let initial: unknown
    const connection = untracked(() =>
      connect({
        next: snapshot => {
          if (this.ending) return
          if (this.connection) this.snapshot.set(() => snapshot)
          else initial = snapshot
        },
        error: error => this.end({ error }),
        complete: () => this.end(),
      }),
    )

    this.snapshot = new SnapshotNode(initial, connection)
    this.failure = new ValueNode(this.ending?.failure, undefined)
    this.connection = connection
    if (this.ending) this.close()
  }

  send(event: unknown): void {
    if (!this.ending) this.mailbox.post(event)
  }

  subscribe(observer: Observer<unknown>): Subscription {
    if (this.ending) {
      untracked(() => this.tellEnding(observer))
      return { unsubscribe() {} }
    }

    const subscription = subscribe(this.snapshot, observer)
    this.observers.set(subscription, observer)
    return { unsubscribe: () => this.remove(subscription) }
  }

  end(failure?: Failure): void {
    if (this.ending) return
    this.ending = { failure }
    if (this.connection) this.close()
  }

  /** The deferral keeps observers, and their errors, out of the middle of the source's own code. */
  private handle(event: unknown): void {
    if (!this.ending) deferFlush(() => untracked(() => this.connection!.send?.(event)))
  }

  private close(): void {
    const { failure } = this.ending!

    deferFlush(() => {
      attempt(() => untracked(() => this.connection!.stop?.()))
      this.failure.set(failure)
      if (!failure && this.observers.size === 0) return

      // Reading queues the deliveries of the last snapshot, which puts them ahead of the ending.
      this.snapshot.peek()
      enqueue(LISTENERS, { subject: 'actor', abandon() {}, perform: () => this.dismiss() })
      flush()
    })
  }

  private dismiss(): void {
    for (const [subscription, observer] of this.observers) {
      this.remove(subscription)
      attempt(() => this.tellEnding(observer))
    }

    const { failure } = this.ending!
    if (!failure || this.isFailureHandled) return
    setTimeout(() => {
      if (!this.isFailureHandled) throw failure.error
    })
  }

  private tellEnding({ complete, error }: Observer<unknown>): void {
    const { failure } = this.ending!
    if (!failure) return complete?.()
    this.isFailureHandled ||= error !== undefined
    error?.(failure.error)
  }

  private remove(subscription: Subscription): void {
    this.observers.delete(subscription)
    subscription.unsubscribe()
  }
}
