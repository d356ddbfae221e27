import { createTally, sumBelow } from '../harness/check.mjs'
import { timeWrites } from '../harness/timeWrites.mjs'

const ROWS = 200

/** One cell changes, and a total reads every cell again, each by a new object param. */
export default async function params(createKeyedApi) {
  const { atom, createEcosystem, ion, watch, writer } = createKeyedApi()
  const ecosystem = createEcosystem({ id: 'params' })
  const tally = createTally()
  const heardFor = value => ({ calls: 1, sum: sumBelow(ROWS) + value })

  const cell = atom('cell', ({ row }) => row)
  const total = ion('total', ({ get }, sheet) => {
    let sum = 0
    for (let row = 0; row < ROWS; row++) sum += get(cell, [{ row, sheet }])
    return sum
  })
  watch(ecosystem, total, ['budget'], tally.listener)
  tally.expect(heardFor(0))

  const write = writer(ecosystem, cell, [{ row: 0, sheet: 'budget' }])
  const title = `Reading ${ROWS} members by object param`
  return [await timeWrites({ title, tally, write, writes: 10, heardFor })]
}
