// Usage: node --expose-gc bench/scaling.mjs
//
// Prints the time and the memory that each atom costs, at 10,000 atoms and at 100,000. A ratio of
// 1 is linear growth, and one of 10 is quadratic.
import { setTimeout } from 'node:timers/promises'
import { atom, Ecosystem, ion } from '../dist/esm/index.js'
import { deserialize, serialize } from '../dist/esm/ssr/index.js'
import { createTally, expectEqual, sumBelow } from './harness/check.mjs'
import { median } from './harness/statistics.mjs'

const SIZES = [10_000, 100_000]
const TOTAL = SIZES.at(-1)
const PASSES = 5

const sharedAtom = atom('shared', 0)
const itemAtom = atom('item', id => id)
const rowIon = ion('row', ({ get }, id) => get(itemAtom, [id]) + get(sharedAtom))
const totalIon = ion('total', ({ get }, rows) => {
  let total = 0
  for (let id = 0; id < rows; id++) total += get(rowIon, [id])
  return total
})

/** The phases of one ecosystem's life, in order. Half of its atoms are items, and half are rows. */
function createPhases(size) {
  const rows = size / 2
  const ecosystem = new Ecosystem()
  const tally = createTally()
  const callback = (signal, total) => signal === 'Updated' && tally.listener(total)
  const expectTotal = extra => tally.expect({ calls: 1, sum: sumBelow(rows) + extra * rows })
  let snapshot

  return {
    create() {
      ecosystem.getInstance(totalIon, [rows]).addDependent({ callback })
    },
    'update each item'() {
      ecosystem.batch(() => {
        for (let id = 0; id < rows; id++) ecosystem.getInstance(itemAtom, [id]).setState(id + 1)
      })
      expectTotal(1)
    },
    'update what all rows read'() {
      ecosystem.getInstance(sharedAtom).setState(1)
      expectTotal(2)
    },
    override() {
      ecosystem.batch(() => ecosystem.addOverrides([itemAtom.override(id => id + 2)]))
      expectTotal(3)
    },
    dehydrate() {
      snapshot = ecosystem.dehydrate()
    },
    serialize() {
      snapshot = serialize(snapshot)
    },
    deserialize() {
      snapshot = deserialize(snapshot)
    },
    reset() {
      expectEqual('the last row', snapshot[`row-[${rows - 1}]`], rows + 2)
      snapshot = undefined
      ecosystem.reset()
      expectEqual('the number of atoms', Object.keys(ecosystem.findAll()).length, 0)
    },
  }
}

async function retainedBytes() {
  await setTimeout(1)
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/**
 * For each phase: its processor time, and the heap that is in use after it, both per atom. A small
 * size takes several ecosystems, so that fixed costs, such as recompiling after a collection, weigh
 * the same at every size and hide no growth.
 */
async function measure(size) {
  const figures = {}
  const emptyHeap = await retainedBytes()
  const lives = Array.from({ length: TOTAL / size }, () => createPhases(size))

  for (const name of Object.keys(lives[0])) {
    const start = process.cpuUsage()
    for (const phases of lives) phases[name]()
    const { system, user } = process.cpuUsage(start)
    const bytes = Math.max(0, (await retainedBytes()) - emptyHeap)
    figures[name] = { bytes: bytes / TOTAL, nanoseconds: ((system + user) * 1e3) / TOTAL }
  }
  return figures
}

// An untimed pass lets the engine compile the code, and the flush queues reach their full size.
await measure(TOTAL)
const passes = SIZES.map(() => [])
for (let pass = 0; pass < PASSES; pass++) {
  for (const [index, size] of SIZES.entries()) passes[index].push(await measure(size))
}

function cells(phase, unit) {
  const [small, large] = passes.map(runs => Math.round(median(runs.map(run => run[phase][unit]))))
  return [small, large, small < 10 ? '' : (large / small).toFixed(2)]
}

const printRow = row => console.log(`| ${row.join(' | ')} |`)
const headings = unit => [...SIZES.map(size => `${unit} at ${size.toLocaleString('en')}`), 'Ratio']

printRow(['Per atom', ...headings('Time (ns)'), ...headings('Heap after (B)')])
printRow([':--', ...Array(6).fill('--:')])
for (const phase of Object.keys(passes[0][0])) {
  printRow([phase, ...cells(phase, 'nanoseconds'), ...cells(phase, 'bytes')])
}
