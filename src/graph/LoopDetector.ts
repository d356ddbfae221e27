import { DEV } from './development.js'
import type { Job } from './runtime.js'

/** Nearly every flush ends within this many rounds, and pays nothing for loop detection. */
export const QUIET_ROUNDS = 100
/** How many rounds one node may take part in. */
const MAX_TURNS = 1000
/** How many rounds a flush may have, which ends a loop that keeps making new nodes. */
const MAX_ROUNDS = 100_000

/** In a queue outside the flush, how many items may add further ones before that is a loop. */
export const MAX_ECHOES = 100_000

/** Tells writes that go round in a circle from a long relay of writes, which is left to finish. */
export class LoopDetector {
  private readonly seen = new Map<string, { lastRound: number; turns: number }>()

  /** Abandons `job`, and throws, if it is part of a loop. */
  admit(job: Job, round: number): void {
    const { subject } = job
    const record = this.seen.get(subject) ?? { lastRound: 0, turns: QUIET_ROUNDS }
    if (record.lastRound < round) record.turns++
    record.lastRound = round
    this.seen.set(subject, record)
    if (record.turns <= MAX_TURNS && round < MAX_ROUNDS) return

    job.abandon()
    throw new Error(
      `Stopped an update loop at "${subject}" after ${round} rounds of writes that trigger one another.${DEV ? ' Make one of the writes conditional.' : ''}`,
    )
  }
}
