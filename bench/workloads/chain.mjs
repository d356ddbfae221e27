import { createTally } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const DEPTH = 500

/** Each derived value reads the one before it, and the last is watched. */
export default async function chain(createGraph) {
  const { derived, source, watch, writer } = createGraph()
  const tally = createTally()
  const head = source(0)

  let tail = head
  for (let i = 0; i < DEPTH; i++) {
    const previous = tail
    tail = derived(get => get(previous) + 1)
  }
  watch(tail, tally.listener)
  tally.expect({ calls: 1, sum: DEPTH })

  return [
    await timeWrites({
      title: `Chain, ${DEPTH} deep`,
      tally,
      write: writer(head),
      writes: 10,
      heardFor: value => ({ calls: 1, sum: value + DEPTH }),
    }),
  ]
}
