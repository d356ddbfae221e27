import {
  activeNode,
  computeInPlace,
  cycleError,
  deferralDepth,
  ensureFresh,
  fail,
  flush,
  isDormant,
  isRunning,
  isSame,
  LazyNode,
  markOutdated,
  read,
  succeed,
  tick,
  untracked,
} from '../graph/index.js'

/** True means unchanged. */
type Compare<T> = (previous: T, next: T) => boolean

/** A lazy node that belongs to no ecosystem. */
export abstract class StandaloneNode<T> extends LazyNode<T> {
  /** How often it has changed. Only after two changes can it be back where it was. */
  changes = 0
  private readonly serial = tick()

  constructor(readonly compare: Compare<T> | undefined) {
    super()
  }

  get id(): string {
    return `atom#${this.serial}`
  }

  /** Returns the current value, as a dependency of whatever is running. */
  get(): T {
    const reader = activeNode()
    if (reader !== undefined && reader.relay?.(this) !== true) return read(this, reader)
    return this.peek()
  }

  /** Returns the current value, and creates no dependency. */
  peek(): T {
    if (isRunning(this)) throw cycleError(this, this)
    ensureFresh(this)
    if (this.failure !== undefined) throw this.failure.error
    return this.value
  }

  isSame(previous: T, next: T): boolean {
    const { compare } = this
    return compare ? untracked(() => compare(previous, next)) : isSame(previous, next)
  }
}

/** A write becomes its value when it is next read, so one that is undone by then changes nothing. */
export class ValueNode<T> extends StandaloneNode<T> {
  private written: T

  constructor(value: T, compare?: Compare<T>) {
    super(compare)
    this.written = value
    computeInPlace(this)
  }

  set(settable: T | ((previous: T) => T)): void {
    const next = typeof settable === 'function' ? this.update(settable as (old: T) => T) : settable
    const { written } = this
    if (this.isSame(written, next)) return

    this.written = next
    this.changes++
    markOutdated(this, written)
    // With no dependent, no flush takes the write, and the old value would stay in memory.
    if (isDormant(this) && typeof this.value === 'object' && deferralDepth() === 0)
      ensureFresh(this)
    flush()
  }

  override get(): T {
    computeInPlace(this)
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
    super(compare)
  }

  override get id(): string {
    return this.derive.name ? `${this.derive.name} (${super.id})` : super.id
  }

  override rerun(): T {
    return this.derive(this.value)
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
