import { createTally } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const GROUPS = 12
const LINES = 5

/** One batch writes every quantity, under unwatched costs, watched subtotals and a watched total. */
export default async function subtotals(createGraph) {
  const { batchWriter, derived, source, watch } = createGraph()
  const tally = createTally()
  const price = source(3)
  const quantities = []
  // The subtotals add up to the total, so the tally hears that amount twice.
  const heardFor = value => ({ calls: GROUPS + 1, sum: 2 * GROUPS * LINES * 3 * value })

  const sumOf = parts => derived(get => parts.reduce((sum, part) => sum + get(part), 0))
  function createCost() {
    const quantity = source(0)
    quantities.push(quantity)
    return derived(get => get(quantity) * get(price))
  }

  const groups = Array.from({ length: GROUPS }, () =>
    sumOf(Array.from({ length: LINES }, createCost)),
  )
  for (const sum of [...groups, sumOf(groups)]) watch(sum, tally.listener)
  tally.expect(heardFor(0))

  const title = `Batch of ${quantities.length} writes, ${GROUPS} subtotals`
  return [await timeWrites({ title, tally, write: batchWriter(quantities), writes: 20, heardFor })]
}
