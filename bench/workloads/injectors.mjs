import { setTimeout } from 'node:timers/promises'
import { createTally } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

/**
 * An exported callback writes an atom's injected store. The atom evaluates again, its effect runs
 * with the new count, and a watcher hears the count too.
 */
export default async function injectors(createCounter) {
  const tally = createTally()
  const heardFor = value => ({ calls: 2, sum: 2 * value })
  const write = createCounter({ onChange: tally.listener, onEffect: tally.listener })

  // The first effect may wait for a timer.
  await setTimeout(1)
  tally.expect(heardFor(0))

  const title = 'Write to an atom with injectors'
  return [await timeWrites({ title, tally, write, writes: 1000, heardFor })]
}
