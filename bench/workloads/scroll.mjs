import { setTimeout } from 'node:timers/promises'
import { createTally, expectEqual, sumBelow } from '../harness/check.mjs'
import { time } from '../harness/time.mjs'

const VISIBLE = 50
const STEP = 25
const STEPS = 8

/** A window moves down a list. Each row has a store and an effect, and goes once out of sight. */
export default async function scroll(createKeyedApi) {
  const { atom, countAlive, createEcosystem, injectEffect, injectState, ion, watch, writer } =
    createKeyedApi()
  const ecosystem = createEcosystem({ id: 'scroll' })
  const [totals, started, stopped] = [createTally(), createTally(), createTally()]
  const rowsFrom = (first, count) => ({ calls: count, sum: first * count + sumBelow(count) })

  function createRow(id) {
    const state = injectState({ height: id, isSelected: false })
    injectEffect(() => {
      started.listener(id)
      return () => stopped.listener(id)
    }, [])
    return state
  }

  const row = atom('row', createRow, { ttl: 0 })
  const offset = atom('offset', 0)
  const height = ion('height', ({ get }) => {
    const first = get(offset)
    let sum = 0
    for (let id = first; id < first + VISIBLE; id++) sum += get(row, [id]).height
    return sum
  })
  watch(ecosystem, height, [], totals.listener)

  // The first effects may wait for a timer.
  await setTimeout(1)
  started.expect(rowsFrom(0, VISIBLE))
  totals.expect({ calls: 1, sum: sumBelow(VISIBLE) })

  const scrollTo = writer(ecosystem, offset)
  let top = 0

  return [
    await time({
      title: `Scrolling ${STEP} rows in and out`,
      operations: STEPS,
      round() {
        for (let step = 1; step <= STEPS; step++) scrollTo(top + step * STEP)
      },
      check() {
        const offsets = STEPS * top + STEP * sumBelow(STEPS + 1)
        totals.expect({ calls: STEPS, sum: VISIBLE * offsets + STEPS * sumBelow(VISIBLE) })
        started.expect(rowsFrom(top + VISIBLE, STEPS * STEP))
        stopped.expect(rowsFrom(top, STEPS * STEP))
        expectEqual('the number of atoms', countAlive(ecosystem), VISIBLE + 2)
        top += STEPS * STEP
      },
    }),
  ]
}
