import { createTally, sumBelow } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const WIDTH = 20

/** Several values read one source, and one watched total reads them all. */
export default async function diamond(createGraph) {
  const { derived, source, watch, writer } = createGraph()
  const tally = createTally()
  const top = source(0)
  const heardFor = value => ({ calls: 1, sum: WIDTH * value + sumBelow(WIDTH) })

  const sides = Array.from({ length: WIDTH }, (_, i) => derived(get => get(top) + i))
  const total = derived(get => sides.reduce((sum, side) => sum + get(side), 0))
  watch(total, tally.listener)
  tally.expect(heardFor(0))

  const title = `Diamond, ${WIDTH} wide`
  return [await timeWrites({ title, tally, write: writer(top), writes: 200, heardFor })]
}
