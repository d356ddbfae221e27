import { createTally, sumBelow } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const WIDTH = 100

/** Each watched value swaps between two derived values, which the same write has changed. */
export default async function swap(createGraph) {
  const { derived, source, watch, writer } = createGraph()
  const tally = createTally()
  const turn = source(0)
  const heardFor = value => ({
    calls: WIDTH,
    sum: WIDTH * (value % 2 ? -value : value) + sumBelow(WIDTH),
  })

  for (let i = 0; i < WIDTH; i++) {
    const even = derived(get => i + get(turn))
    const odd = derived(get => i - get(turn))
    const chosen = derived(get => get(get(turn) % 2 ? odd : even))
    watch(chosen, tally.listener)
  }
  tally.expect(heardFor(0))

  // An even number of writes, so that the first of the next round swaps too.
  const writes = 20
  const title = `Swapping changed dependencies, ${WIDTH} readers`
  return [await timeWrites({ title, tally, write: writer(turn), writes, heardFor })]
}
