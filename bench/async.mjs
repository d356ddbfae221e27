// Usage: NODE_ENV=production node bench/async.mjs
//
// Compares a chain of async ions with one of Jotai's async atoms, and prints the time for each step of
// a waterfall of 100 requests and of 1,000. There, a ratio of 1 is linear growth, and 10 is quadratic.
import { execFileSync } from 'node:child_process'
import { atom as jotaiAtom, createStore } from 'jotai/vanilla'
import { asyncIon, atom, Ecosystem, settle } from '../dist/esm/index.js'
import { expectEqual } from './harness/check.mjs'
import { median } from './harness/statistics.mjs'

const LENGTH = 100
const UPDATES = 200
const PASSES = 11
/** A whole process can be twice as slow as the next on a shared machine, so the best one counts. */
const PROCESSES = 5

/** Each returns a function that writes the source, and resolves to the data at the end of the chain. */
const chains = {
  ionium() {
    const source = atom('source', 0)
    const link = asyncIon('link', ({ need }, index) =>
      index === 0 ? need(source) + 1 : need(link, [index - 1]) + 1,
    )
    const ecosystem = new Ecosystem()
    const last = ecosystem.getInstance(link, [LENGTH - 1])
    last.addDependent()
    return async value => {
      ecosystem.getInstance(source).setState(value)
      return last.getState().data
    }
  },

  jotai() {
    const source = jotaiAtom(0)
    let last = source
    for (let index = 0; index < LENGTH; index++) {
      const previous = last
      last = jotaiAtom(async get => (await get(previous)) + 1)
    }
    const store = createStore()
    store.sub(last, () => {})
    return value => {
      store.set(source, value)
      return store.get(last)
    }
  },
}

async function timeChain(create) {
  const update = create()
  await update(0)
  const start = performance.now()
  for (let value = 1; value <= UPDATES; value++) {
    expectEqual('the end of the chain', await update(value), value + LENGTH)
  }
  return (performance.now() - start) / UPDATES
}

/** Each step needs the one before it, and then waits for a request of its own. */
async function timeWaterfall(length) {
  const step = asyncIon('step', async ({ need }, index) =>
    Promise.resolve(index === 0 ? 1 : need(step, [index - 1]) + 1),
  )
  const ecosystem = new Ecosystem()
  const start = performance.now()
  const last = ecosystem.getInstance(step, [length - 1])
  await settle(ecosystem)
  const time = performance.now() - start
  expectEqual('the end of the waterfall', last.getState().data, length)
  return time / length
}

const measures = {
  ionium: () => timeChain(chains.ionium),
  jotai: () => timeChain(chains.jotai),
  // As many steps as in the long one, or the engine would be less warm.
  async short() {
    let sum = 0
    for (let count = 0; count < 10; count++) sum += await timeWaterfall(100)
    return sum / 10
  },
  long: () => timeWaterfall(1000),
}

// Each has a process of its own, so that none collects another's garbage.
const name = process.argv[2]
if (name !== undefined) {
  const times = []
  for (let pass = 0; pass < PASSES; pass++) times.push(await measures[name]())
  console.log(1000 * median(times))
  process.exit()
}

const rounds = Array.from({ length: PROCESSES }, () =>
  Object.keys(measures).map(each =>
    Number(execFileSync(process.execPath, [process.argv[1], each])),
  ),
)
const [ours, theirs, short, long] = rounds[0].map((_, at) =>
  Math.min(...rounds.map(round => round[at])),
)
const [fixed, ratio] = [1, 2].map(digits => number => number.toFixed(digits))
console.log(
  `| Chain of ${LENGTH}, for each update | ionium ${fixed(ours)} µs | Jotai ${fixed(theirs)} µs | ${ratio(theirs / ours)} times as fast |`,
)
console.log(
  `| Waterfall, for each step | ${fixed(short)} µs at 100 | ${fixed(long)} µs at 1,000 | ratio ${ratio(long / short)} |`,
)
