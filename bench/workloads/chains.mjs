import { createTally, sumBelow } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const CHAINS = 40
const DEPTH = 8

/** Short chains start at one source. Each link also reads a step that stays the same. */
export default async function chains(createGraph) {
  const { derived, source, watch, writer } = createGraph()
  const tally = createTally()
  const head = source(0)
  const heardFor = value => ({ calls: CHAINS, sum: CHAINS * value + DEPTH * sumBelow(CHAINS) })

  for (let i = 0; i < CHAINS; i++) {
    const step = source(i)
    let tail = head
    for (let link = 0; link < DEPTH; link++) {
      const previous = tail
      tail = derived(get => get(step) + get(previous))
    }
    watch(tail, tally.listener)
  }
  tally.expect(heardFor(0))

  const title = `${CHAINS} chains, ${DEPTH} deep`
  return [await timeWrites({ title, tally, write: writer(head), writes: 10, heardFor })]
}
