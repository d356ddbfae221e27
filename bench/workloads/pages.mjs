import { createTally, sumBelow } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const READERS = 20
const PAGES = 4
const PAGE_SIZE = 10

/** On every write, each watched value drops one page of shared sources and reads the next. */
export default async function pages(createGraph) {
  const { derived, source, watch, writer } = createGraph()
  const tally = createTally()
  const turn = source(0)
  const heardFor = value => ({
    calls: READERS,
    sum: READERS * ((value % PAGES) * PAGE_SIZE ** 2 + sumBelow(PAGE_SIZE)) + sumBelow(READERS),
  })

  const book = Array.from({ length: PAGES }, (_, page) =>
    Array.from({ length: PAGE_SIZE }, (_, line) => source(page * PAGE_SIZE + line)),
  )
  for (let i = 0; i < READERS; i++) {
    const total = derived(get => book[get(turn) % PAGES].reduce((sum, line) => sum + get(line), i))
    watch(total, tally.listener)
  }
  tally.expect(heardFor(0))

  // Whole laps of the pages, so that the first write of the next round switches too.
  const writes = 5 * PAGES
  const title = `Switching ${PAGE_SIZE} dependencies, ${READERS} readers`
  return [await timeWrites({ title, tally, write: writer(turn), writes, heardFor })]
}
