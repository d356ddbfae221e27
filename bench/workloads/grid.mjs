import { createTally, sumBelow } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const WIDTH = 16
const LAYERS = 8

/** Each value sums three neighbours in the layer above, and only the last layer is watched. */
export default async function grid(createGraph) {
  const { derived, source, watch, writer } = createGraph()
  const tally = createTally()
  const top = source(0)
  // Every value has three readers, so each layer's sum is three times the one above.
  const heardFor = value => ({
    calls: WIDTH,
    sum: 3 ** (LAYERS - 1) * (WIDTH * value + sumBelow(WIDTH)),
  })

  let layer = Array.from({ length: WIDTH }, (_, i) => derived(get => get(top) + i))
  for (let depth = 1; depth < LAYERS; depth++) {
    layer = layer.map((middle, i, above) => {
      const left = above.at(i - 1)
      const right = above[(i + 1) % WIDTH]
      return derived(get => get(left) + get(middle) + get(right))
    })
  }
  for (const cell of layer) watch(cell, tally.listener)
  tally.expect(heardFor(0))

  const title = `Grid, ${WIDTH} wide and ${LAYERS} deep`
  return [await timeWrites({ title, tally, write: writer(top), writes: 5, heardFor })]
}
