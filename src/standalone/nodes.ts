import { Computation } from '../graph/Computation.js'
import { cycleError } from '../graph/cycleError.js'
import { catchUp, read, untracked } from '../graph/evaluate.js'
import { DIRTY, DORMANT, LAZY, RUNNING, STALE } from '../graph/flags.js'
import { flush } from '../graph/flush.js'
import { fail, NEW_LAZY, sleep, succeed, wake, type Lazy } from '../graph/lazy.js'
import { markDirty } from '../graph/links.js'
import { runtime } from '../graph/runtime.js'

/** True means unchanged. */
type Compare<T> = (previous: T, next: T) => boolean

/** A lazy node that belongs to no ecosystem. */
export abstract class StandaloneNode<T> extends Computation<T> implements Lazy<T> {
  finishedAt = 0
  checkedAt = 0
  /** How often it has changed. Only after two changes can it be back where it was. */
  changes = 0
  private readonly serial = ++runtime.clock

  constructor(
    flags: number,
    readonly compare: Compare<T> | undefined,
  ) {
    super(flags)
  }

  get id(): string {
    return `atom#${this.serial}`
  }

  /** Returns the current value, as a dependency of whatever is running. */
  get(): T {
    const reader = runtime.active
    if (reader !== undefined && reader.relay?.(this) !== true) return read(this, reader)
    return this.peek()
  }

  /** Returns the current value, and creates no dependency. */
  peek(): T {
    if (this.flags & RUNNING) throw cycleError(this, this)
    catchUp(this)
    if (this.failure !== undefined) throw this.failure.error
    return this.value
  }

  isSame(previous: T, next: T): boolean {
    const { compare } = this
    return compare ? untracked(() => compare(previous, next)) : Object.is(previous, next)
  }

  override onWatched(): void {
    wake(this)
  }

  override onUnwatched(): undefined {
    sleep(this)
  }
}

/** A write becomes its value when it is next read, so one that is undone by then changes nothing. */
export class ValueNode<T> extends StandaloneNode<T> {
  private written: T

  constructor(value: T, compare?: Compare<T>) {
    super(LAZY | DORMANT, compare)
    this.value = this.written = value
    this.changedAt = runtime.clock
  }

  set(settable: T | ((previous: T) => T)): void {
    const next = typeof settable === 'function' ? this.update(settable as (old: T) => T) : settable
    if (this.isSame(this.written, next)) return

    this.written = next
    this.changes++
    markDirty(this)
    // With no dependent, no flush takes the write, and the old value would stay in memory.
    if (this.flags & DORMANT && typeof this.value === 'object' && runtime.holds === 0) catchUp(this)
    flush()
  }

  override get(): T {
    // Taking a write reads nothing, so it needs no run, unless this reader has seen the old value.
    if (this.flags & DIRTY && this.readIn < (runtime.active?.ranAt ?? Infinity)) {
      this.flags &= ~STALE
      this.compute()
    }
    return super.get()
  }

  compute(): void {
    succeed(this, this.written)
  }

  private update(updater: (previous: T) => T): T {
    return untracked(() => updater(this.written))
  }
}

/** Its value is what `derive` returns, and its failure what that throws. */
export class ComputedNode<T> extends StandaloneNode<T> {
  constructor(
    private readonly derive: (previous: T | undefined) => T,
    compare?: Compare<T>,
  ) {
    super(NEW_LAZY, compare)
  }

  override get id(): string {
    return this.derive.name ? `${this.derive.name} (${super.id})` : super.id
  }

  compute(): void {
    const { compare, derive, value } = this
    try {
      const next = derive(value)
      const isKept = compare && this.changedAt > 0 && !this.failure && this.isSame(value, next)
      if (succeed(this, isKept ? value : next)) this.changes++
    } catch (error) {
      if (fail(this, error)) this.changes++
    }
  }
}
