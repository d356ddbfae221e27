import { createTally, sumBelow } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const SECTIONS = 50
const ITEMS = 6

/** Unwatched flags say which section is open, and shield the other sections' items from a write. */
export default async function cutoff(createGraph) {
  const { derived, source, watch, writer } = createGraph()
  const tally = createTally()
  const opened = source(0)

  for (let section = 0; section < SECTIONS; section++) {
    const isOpen = derived(get => get(opened) === section)
    const height = derived(get => (get(isOpen) ? section + 1 : 0))
    for (let item = 0; item < ITEMS; item++) {
      const bottom = derived(get => get(height) * (item + 1))
      watch(bottom, tally.listener)
    }
  }
  tally.expect({ calls: SECTIONS * ITEMS, sum: sumBelow(ITEMS + 1) })

  return [
    await timeWrites({
      title: `${SECTIONS} sections, 2 change`,
      tally,
      write: writer(opened),
      writes: 20,
      heardFor: value => ({ calls: 2 * ITEMS, sum: (value + 1) * sumBelow(ITEMS + 1) }),
    }),
  ]
}
