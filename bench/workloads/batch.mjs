import { createTally } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const SIZE = 100

/** One batch writes many sources, and their watched total changes once. */
export default async function batch(createGraph) {
  const { batchWriter, derived, source, watch } = createGraph()
  const tally = createTally()
  const heardFor = value => ({ calls: 1, sum: SIZE * value })

  const sources = Array.from({ length: SIZE }, () => source(0))
  const total = derived(get => sources.reduce((sum, each) => sum + get(each), 0))
  watch(total, tally.listener)
  tally.expect(heardFor(0))

  const title = `Batch of ${SIZE} writes`
  return [await timeWrites({ title, tally, write: batchWriter(sources), writes: 40, heardFor })]
}
