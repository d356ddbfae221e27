import { createTally, sumBelow } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const BRANCHES = 4
const DEPTH = 4
const LEAVES = BRANCHES ** DEPTH

/** A write spreads through a tree of derived values, of which only the leaves are watched. */
export default async function tree(createGraph) {
  const { derived, source, watch, writer } = createGraph()
  const tally = createTally()
  const root = source(0)
  const heardFor = value => ({ calls: LEAVES, sum: LEAVES * LEAVES * value + sumBelow(LEAVES) })

  const childrenOf = parent =>
    Array.from({ length: BRANCHES }, (_, i) => derived(get => get(parent) * BRANCHES + i))

  let level = [root]
  for (let depth = 0; depth < DEPTH; depth++) level = level.flatMap(childrenOf)
  for (const leaf of level) watch(leaf, tally.listener)
  tally.expect(heardFor(0))

  const title = `Tree, ${LEAVES} leaves`
  return [await timeWrites({ title, tally, write: writer(root), writes: 10, heardFor })]
}
