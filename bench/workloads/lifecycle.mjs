import { createTally, expectEqual, sumBelow } from '../harness/check.mjs'
import { time } from '../harness/time.mjs'

const PAIRS = 500

/** Creates many pairs of an atom and a watched derived value, then releases them all. */
export default async function lifecycle(createPairs) {
  const { countAlive, watchPair } = createPairs()
  const tally = createTally()
  const stops = new Array(PAIRS)
  // Every round has new ids, so nothing that a library remembers about an old one can help it.
  let firstId = 0

  return [
    await time({
      title: 'Create and destroy a watched pair',
      operations: PAIRS,
      round() {
        for (let i = 0; i < PAIRS; i++) stops[i] = watchPair(firstId + i, tally.listener)
        for (const stop of stops) stop()
      },
      check() {
        tally.expect({ calls: PAIRS, sum: 2 * (firstId * PAIRS + sumBelow(PAIRS)) })
        if (countAlive) expectEqual('the number of atoms left', countAlive(), 0)
        firstId += PAIRS
      },
    }),
  ]
}
