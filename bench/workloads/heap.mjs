import { setTimeout } from 'node:timers/promises'
import { createTally, expectEqual, sumBelow } from '../harness/check.mjs'

const PAIRS = 10_000

async function retainedBytes() {
  // Work that a library has left to a timer may still hold garbage.
  await setTimeout(1)
  globalThis.gc()
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** The heap that an atom and a watched derived value retain. */
export default async function heap(createPairs) {
  const { countAlive, watchPair } = createPairs()
  const tally = createTally()
  const stops = new Array(PAIRS).fill(null)

  const before = await retainedBytes()
  for (let id = 0; id < PAIRS; id++) stops[id] = watchPair(id, tally.listener)
  const after = await retainedBytes()

  tally.expect({ calls: PAIRS, sum: 2 * sumBelow(PAIRS) })
  if (countAlive) expectEqual('the number of atoms', countAlive(), 2 * PAIRS)
  // This later use is what keeps the pairs reachable through the collection.
  for (const stop of stops) stop()

  return [{ title: 'Heap of a watched pair', unit: 'B', value: (after - before) / PAIRS }]
}
