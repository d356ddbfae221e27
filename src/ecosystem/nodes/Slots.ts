import { cleanUp } from './cleanUp.js'

/** The state of one call in a function that is run again and again, matched by its position. */
export interface Slot<State = unknown> {
  /** The name of the function that was called. */
  readonly kind: string
  current: State | undefined
  /** Undoes what the call set up. Runs at most once. */
  release: (() => void) | undefined
  /** Called when a run that has taken this slot throws. */
  onFail: (() => void) | undefined
}

/** The slots of one node, in call order. */
export class Slots {
  readonly list: Slot[] = []
  /** How many the present run has taken. */
  taken = 0

  /** The slot at the next position, if an earlier run has made one. */
  peek(): Slot | undefined {
    return this.list[this.taken]
  }

  /** Takes the slot at the next position, making it if need be. */
  take(kind: string): Slot {
    return (this.list[this.taken++] ??= {
      kind,
      current: undefined,
      release: undefined,
      onFail: undefined,
    })
  }

  /** The present run has thrown. */
  fail(): void {
    for (const { onFail } of this.list.slice(0, this.taken)) onFail?.()
  }

  /** Releases the slots from a position on: effects first, as their cleanups may use the others. */
  releaseFrom(position: number): void {
    if (position >= this.list.length) return

    const released = this.list.splice(position)
    for (const { kind, release } of released) if (kind === 'injectEffect') cleanUp(release)
    for (const { kind, release } of released) if (kind !== 'injectEffect') cleanUp(release)
  }
}
