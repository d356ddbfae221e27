import { createTally, sumBelow } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const WIDTH = 100

/** On every write, each watched value drops one dependency and takes up another. */
export default async function switching(createGraph) {
  const { derived, source, watch, writer } = createGraph()
  const tally = createTally()
  const turn = source(0)
  const heardFor = value => ({ calls: WIDTH, sum: sumBelow(WIDTH) + (value % 2) * WIDTH * WIDTH })

  for (let i = 0; i < WIDTH; i++) {
    const even = source(i)
    const odd = source(i + WIDTH)
    const chosen = derived(get => get(get(turn) % 2 ? odd : even))
    watch(chosen, tally.listener)
  }
  tally.expect(heardFor(0))

  // An even number of writes, so that the first of the next round switches too.
  const writes = 20
  const title = `Switching dependencies, ${WIDTH} readers`
  return [await timeWrites({ title, tally, write: writer(turn), writes, heardFor })]
}
