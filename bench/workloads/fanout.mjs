import { createTally, sumBelow } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const WIDTH = 1000

/** Many watched values read one source, and all of them change. */
export default async function fanout(createGraph) {
  const { derived, source, watch, writer } = createGraph()
  const tally = createTally()
  const hub = source(0)
  const heardFor = value => ({ calls: WIDTH, sum: WIDTH * value + sumBelow(WIDTH) })

  for (let i = 0; i < WIDTH; i++) {
    const leaf = derived(get => get(hub) + i)
    watch(leaf, tally.listener)
  }
  tally.expect(heardFor(0))

  const title = `Fan-out, ${WIDTH} wide`
  return [await timeWrites({ title, tally, write: writer(hub), writes: 4, heardFor })]
}
