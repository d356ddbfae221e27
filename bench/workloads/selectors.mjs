import { createTally, sumBelow } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const ITEMS = 1000
const WRITES = 10

/** A cached, watched selector for each id reads one map, and a write replaces one of its entries. */
export default async function selectors(createKeyedApi) {
  const { atom, createEcosystem, watchSelector, writer } = createKeyedApi()
  const ecosystem = createEcosystem({ id: 'selectors' })
  const tally = createTally()

  const initial = new Map(Array.from({ length: ITEMS }, (_, id) => [id, { count: id }]))
  const items = atom('items', () => initial)
  const countOf = ({ get }, id) => get(items).get(id).count
  for (let id = 0; id < ITEMS; id++) watchSelector(ecosystem, countOf, [id], tally.listener)
  tally.expect({ calls: ITEMS, sum: sumBelow(ITEMS) })

  // Copying a map costs the same with every library, so the copies are made off the clock.
  const maps = Array.from({ length: WRITES + 1 }, (_, count) => new Map(initial).set(0, { count }))
  const setItems = writer(ecosystem, items)

  return [
    await timeWrites({
      title: `${ITEMS} selectors over one map`,
      tally,
      write: value => setItems(maps[value]),
      writes: WRITES,
      heardFor: value => ({ calls: 1, sum: value }),
    }),
  ]
}
