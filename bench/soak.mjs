// Usage: node --expose-gc bench/soak.mjs [--rounds 1000000]
//
// Creates, writes and destroys nodes of every kind next to ones that live on, and fails unless the
// heap ends flat.
import { setTimeout } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { atom, Ecosystem, injectEffect, injectStore, ion } from '../dist/esm/index.js'
import * as functions from '../dist/esm/functions/index.js'
import * as standalone from '../dist/esm/standalone/index.js'
import { expectEqual } from './harness/check.mjs'

const SAMPLES = 10
/** Weak references and finalizers need a turn of the event loop, which an app has all the time. */
const ROUNDS_PER_TURN = 500
/** A weak map's table grows to fit the garbage between two collections, and never shrinks. */
const ROUNDS_PER_COLLECTION = 5000
/** Over the default run, this is less than the smallest object in every tenth round. */
const ALLOWED_GROWTH = 1_000_000

const { values } = parseArgs({ options: { rounds: { type: 'string', default: '1000000' } } })
const rounds = Number(values.rounds)
if (!Number.isInteger(rounds) || rounds <= 0 || rounds % (SAMPLES * ROUNDS_PER_TURN) !== 0) {
  const unit = SAMPLES * ROUNDS_PER_TURN
  console.error(`--rounds must be a positive multiple of ${unit}. Received "${values.rounds}".`)
  process.exit(2)
}

let openEffects = 0
const closeEffect = () => void openEffects--
function effect() {
  openEffects++
  return closeEffect
}

// These last for the whole run, so whatever they fail to let go of stays on the heap.
const ecosystem = new Ecosystem()
const store = functions.storeOf(ecosystem)
const lastingKeyed = atom('lasting', 0)
const lastingValue = standalone.atom(0)
const $lasting = () => functions.read(lastingKeyed) + lastingValue.get()

const plainAtom = atom('plain', _id => 0, { ttl: 0 })
const storeAtom = atom(
  'store',
  _id => {
    injectEffect(effect, [])
    return injectStore(0)
  },
  { ttl: 60_000 },
)
const sumIon = ion(
  'sum',
  ({ get }, id) => get(plainAtom, [id]) + get(storeAtom, [{ id }]) + functions.read($lasting),
  { ttl: 0 },
)
const getSum = ({ get }, id) => get(sumIon, [id]) + get(lastingKeyed)

function keyedRound(id) {
  let heard
  ecosystem.hydrate({ [plainAtom.getInstanceId(ecosystem, [id])]: 1 })
  const cache = ecosystem.selectors.getCache(getSum, [id])
  const stop = ecosystem.selectors.addDependent(cache, { callback: (_, sum) => (heard = sum) })
  const stored = ecosystem.getInstance(storeAtom, [{ id }])

  ecosystem.batch(() => {
    ecosystem.getInstance(plainAtom, [id]).setState(state => state + 1)
    stored.setState(3)
  })
  expectEqual('the keyed sum', heard, 5)

  stop()
  stored.destroy()
}

function lazyRound() {
  let heard
  const value = standalone.atom(0)
  const events = standalone.createStore({
    context: { count: 0 },
    on: { add: ({ count }) => ({ count: count + 1 }) },
    selectors: { count: ({ count }) => count + lastingValue.get() },
  })
  const computed = standalone.atom(() => value.get() + events.selectors.count.get())
  const $sum = () => {
    const [own, setOwn] = functions.atomState(0)
    functions.atomAction(setOwn, [])
    functions.atomComputationEffect(effect, [own])
    functions.atomMountEffect(effect, [])
    return own + computed.get() + functions.read($lasting) + functions.read(lastingKeyed)
  }
  const subscription = computed.subscribe({})
  const watcher = store.watch($sum, () => (heard = store.read($sum)))

  value.set(1)
  events.trigger.add()
  store.dispatch($sum)(2)
  expectEqual('the lazy sum', heard, 4)

  // Nothing destroys these. They are left to the garbage collector.
  watcher.clear()
  subscription.unsubscribe()
}

async function settledHeap() {
  // A finalizer runs after one collection, and what it lets go of needs another.
  for (let pass = 0; pass < 3; pass++) {
    await setTimeout(5)
    globalThis.gc()
  }
  return process.memoryUsage().heapUsed
}

const megabytes = bytes => (bytes / 1e6).toFixed(2)
const heaps = []

console.log('| Rounds | Heap (MB) |\n| --: | --: |')
for (let round = 1; round <= rounds; round++) {
  keyedRound(round)
  lazyRound()
  if (round % ROUNDS_PER_TURN === 0) await setTimeout(0)
  if (round % ROUNDS_PER_COLLECTION === 0) globalThis.gc()
  if (round % (rounds / SAMPLES) !== 0) continue

  heaps.push(await settledHeap())
  console.log(`| ${round.toLocaleString('en')} | ${megabytes(heaps.at(-1))} |`)
}

expectEqual('what is left in the graph', Object.keys(ecosystem.viewGraph()).join(), 'lasting')
expectEqual('the number of effects that were not cleaned up', openEffects, 0)

// The first sample includes the warm-up: compiled code, and tables at their working size.
const growth = heaps.at(-1) - heaps[0]
const isFlat = growth <= ALLOWED_GROWTH
console.log(`\nThe heap ${isFlat ? 'is flat' : 'leaks'}: it changed by ${megabytes(growth)} MB.`)
process.exitCode = isFlat ? 0 : 1
