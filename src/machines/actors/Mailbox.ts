import { MAX_ECHOES, type Failure } from '../../graph/index.js'

/** @internal Has events handled one at a time, in the order they were sent. */
export class Mailbox {
  /** The event that is being handled, and all that have been sent since. Absent when idle. */
  private waiting: unknown[] | undefined = undefined

  constructor(private readonly handle: (event: unknown) => void) {}

  /** The outermost call handles all the events, and then throws the first error. */
  post(event: unknown): void {
    if (this.waiting) return void this.waiting.push(event)

    const waiting = (this.waiting = [event])
    let failure: Failure | undefined
    let echoes = 0

    for (const next of waiting) {
      const count = waiting.length
      try {
        this.handle(next)
      } catch (error) {
        failure ??= { error }
      }
      if (waiting.length > count && ++echoes > MAX_ECHOES) break
    }
    this.waiting = undefined

    if (failure) throw failure.error
    if (echoes > MAX_ECHOES) {
      throw new Error(
        'Stopped an update loop: each event of an actor makes something send it another. Make one of the sends conditional.',
      )
    }
  }
}
