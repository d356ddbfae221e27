import type { Failure } from '../../graph/Computation.js'

/** How many times in a row an event may cause another before that counts as a loop. */
const MAX_ROUNDS = 100_000

/** @internal Has events handled one at a time, in the order they were sent. */
export class Mailbox {
  /** The events that were sent while another was being handled. Absent when none is. */
  private waiting: unknown[] | undefined = undefined

  constructor(private readonly handle: (event: unknown) => void) {}

  /** The outermost call handles all the events, and then throws the first error. */
  post(event: unknown): void {
    if (this.waiting) return void this.waiting.push(event)

    const waiting = (this.waiting = [event])
    let failure: Failure | undefined

    for (let round = 0; waiting.length > 0 && round < MAX_ROUNDS; round++) {
      for (const next of waiting.splice(0)) {
        try {
          this.handle(next)
        } catch (error) {
          failure ??= { error }
        }
      }
    }
    this.waiting = undefined

    if (failure) throw failure.error
    if (waiting.length > 0) {
      throw new Error(
        'Stopped an update loop: each event of an actor makes something send it another. Make one of the sends conditional.',
      )
    }
  }
}
