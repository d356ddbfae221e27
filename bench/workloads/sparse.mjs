import { createTally } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const WIDTH = 1000

/** Many watched values ask whether they are the selected one, so a write changes only two. */
export default async function sparse(createGraph) {
  const { derived, source, watch, writer } = createGraph()
  const tally = createTally()
  const selected = source(0)

  for (let i = 0; i < WIDTH; i++) {
    const highlight = derived(get => (get(selected) === i ? i + 1 : 0))
    watch(highlight, tally.listener)
  }
  tally.expect({ calls: WIDTH, sum: 1 })

  return [
    await timeWrites({
      title: `${WIDTH} derived, 2 change`,
      tally,
      write: writer(selected),
      writes: 5,
      heardFor: value => ({ calls: 2, sum: value + 1 }),
    }),
  ]
}
