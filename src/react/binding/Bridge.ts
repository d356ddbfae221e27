import {
  attempt,
  fail,
  flush,
  hasDependencies,
  LazyNode,
  markDirty,
  markUnknown,
  succeed,
  tick,
  untracked,
  type Failure,
  type Subscription,
} from '../../graph/index.js'

/** Anything that has a current value, and tells its subscribers when that changes. */
export type ExternalStore<Value> = {
  subscribe(next: () => void, error?: (error: unknown) => void): Subscription | (() => void)
} & ({ get(): Value } | { get?: undefined; getSnapshot(): Value })

/** Makes a node of a source. One that is on the graph is tracked, and any other is subscribed to. */
export class Bridge extends LazyNode {
  readonly id = `source#${tick()}`
  private subscription: Subscription | (() => void) | undefined = undefined
  /** An error that the source has sent to its subscribers. */
  private reported: Failure | undefined = undefined

  constructor(private readonly source: ExternalStore<unknown>) {
    super()
  }

  /** Nothing tells it of a foreign source's changes while it is not subscribed. */
  poll(): void {
    markUnknown(this)
  }

  compute(): void {
    try {
      if (this.reported !== undefined) throw this.reported.error
      succeed(this, this.read())
    } catch (error) {
      fail(this, error)
    }
  }

  override rerun(): unknown {
    return this.read()
  }

  onWake(): void {
    const onNext = (): void => this.update(undefined)
    const onError = (error: unknown): void => this.update({ error })
    attempt(() => (this.subscription = this.source.subscribe(onNext, onError) ?? (() => {})))
    // Whatever the graph does not track may have changed since the render that read it.
    if (this.isBehind()) markDirty(this)
  }

  onSleep(): void {
    const { subscription } = this
    this.subscription = this.reported = undefined
    attempt(() =>
      typeof subscription === 'function' ? subscription() : subscription?.unsubscribe(),
    )
  }

  private update(reported: Failure | undefined): void {
    // A source on the graph has been followed already.
    if (hasDependencies(this) && (reported ? this.failure : !this.isBehind())) return
    this.reported = reported
    markDirty(this)
    // While it subscribes, the commit is going to look again before paint.
    if (this.subscription !== undefined) flush()
  }

  /** Never throws: the source's error is for a render, and not for whoever changed the source. */
  private isBehind(): boolean {
    try {
      const value = untracked(() => this.read())
      return this.failure !== undefined || !Object.is(value, this.value)
    } catch {
      return this.failure === undefined
    }
  }

  private read(): unknown {
    const { source } = this
    return source.get ? source.get() : source.getSnapshot()
  }
}

const bridges = /* @__PURE__ */ new WeakMap<object, Bridge>()

/** Has the readers of `subject` follow what `adapt` gives, unless it has had a reader before. */
export function adaptSource(subject: object, adapt: () => ExternalStore<unknown>): void {
  if (!bridges.has(subject)) bridges.set(subject, new Bridge(adapt()))
}

/** The one node that all the readers of `source` share. */
export function bridgeOf(source: ExternalStore<unknown>): Bridge {
  let bridge = bridges.get(source)
  if (bridge !== undefined) return bridge

  const { get, getSnapshot, subscribe } = (source ?? {}) as Record<string, unknown>
  if (typeof subscribe !== 'function' || typeof (get ?? getSnapshot) !== 'function') {
    throw new TypeError('useSelector needs a source with subscribe, and either get or getSnapshot.')
  }
  bridges.set(source, (bridge = new Bridge(source)))
  return bridge
}
