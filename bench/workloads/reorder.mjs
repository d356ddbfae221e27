import { createTally } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const ITEMS = 300
const SHOWN = 200
const WRITES = 10

/** Some of the ids, shuffled. A seed gives the same list in every process. */
function pickIds(seed) {
  const ids = Array.from({ length: ITEMS }, (_, id) => id)
  let random = seed + 1
  for (let i = ITEMS - 1; i > 0; i--) {
    // The Lehmer generator, whose products stay within a double's exact integers.
    random = (random * 48_271) % 2_147_483_647
    const other = random % (i + 1)
    ;[ids[i], ids[other]] = [ids[other], ids[i]]
  }
  return ids.slice(0, SHOWN)
}

/** A list is filtered and sorted anew, so an ion loses some items, gains some and moves the rest. */
export default async function reorder(createKeyedApi) {
  const { atom, createEcosystem, ion, watch, writer } = createKeyedApi()
  const ecosystem = createEcosystem({ id: 'reorder' })
  const tally = createTally()
  const lists = Array.from({ length: WRITES + 1 }, (_, seed) => pickIds(seed))
  // Weighting by position makes the result depend on the order.
  const heardFor = value => ({
    calls: 1,
    sum: lists[value].reduce((sum, id, position) => sum + id * (position + 1), 0),
  })

  const item = atom('item', id => id)
  const shown = atom('shown', () => lists[0])
  const score = ion('score', ({ get }) =>
    get(shown).reduce((sum, id, position) => sum + get(item, [id]) * (position + 1), 0),
  )
  watch(ecosystem, score, [], tally.listener)
  tally.expect(heardFor(0))

  const show = writer(ecosystem, shown)
  const write = value => show(lists[value])
  const title = `Reordering ${SHOWN} dependencies`
  return [await timeWrites({ title, tally, write, writes: WRITES, heardFor })]
}
