import { createEcosystem } from 'ionium'
import {
  atomAbortSignal,
  atomComputationEffect,
  createStore,
  deasync,
  read,
  storeOf,
  type AnyAtom,
} from 'ionium/functions'
import { atom } from 'ionium/standalone'
import { collectGarbage } from '../support/collectGarbage.js'
import { cell, deferred, ecosystem, idle, log, logged, store, takeLog } from './support.js'

/** Whether what `create` returns outlives a collection. */
async function survives(create: () => object) {
  const ref = new WeakRef(create())
  await collectGarbage()
  return ref.deref() !== undefined
}

const ignore = () => {}

test.each<[string, (atom: AnyAtom) => unknown]>([
  ['read', atom => store.read(atom)],
  ['dispatched to', atom => store.dispatch(atom)()],
  ['watched', atom => store.watch(atom, ignore).clear()],
  ['derived from', atom => store.read(deasync(atom))],
])('a function that was %s is collected, while what it read goes on', async (_, use) => {
  const $base = cell(0)
  const listener = jest.fn()
  store.watch($base, listener)
  const isAlive = await survives(() => {
    const $dropped = () => [read($base), atomAbortSignal()]
    use($dropped)
    return $dropped
  })
  store.dispatch($base)(1)
  expect([isAlive, listener.mock.calls.length]).toEqual([false, 1])
})

test('a generator that waits for a promise which nobody holds is collected', async () => {
  const $base = cell(0)
  const isAlive = await survives(() => {
    function* $dropped() {
      read($base)
      yield new Promise(ignore)
    }
    void store.read($dropped)
    return $dropped
  })
  expect(isAlive).toBe(false)
})

test('a live instance keeps the functions that it read', async () => {
  const handOver: AnyAtom[] = []
  const $reader = () => read(handOver.pop()!)
  const isAlive = await survives(() => {
    const $dependency = () => 1
    handOver.push($dependency)
    store.read($reader)
    return $dependency
  })
  expect([isAlive, store.read($reader)]).toEqual([true, 1])
})

test('a mounted instance keeps notifying after its function and watcher are dropped', async () => {
  const $base = cell(0)
  store.watch(
    () => read($base),
    () => log('heard'),
  )
  await collectGarbage()
  store.dispatch($base)(1)
  expect(takeLog()).toEqual(['heard'])
})

test.each([0, 1])('a cleared watcher holds neither its atom nor its listener: %i', async index => {
  const watchers: { clear(): void }[] = []
  const isAlive = await survives(() => {
    const pair = [() => 1, () => {}] as const
    watchers.push(store.watch(pair[0], pair[1]))
    watchers[0].clear()
    return pair[index]
  })
  expect([isAlive, watchers.length]).toEqual([false, 1])
})

test.each([
  ['a pending', () => deferred().promise],
  ['a settled', () => Promise.resolve()],
])('the registry does not keep %s promise', async (_, create) => {
  const isAlive = await survives(() => {
    const promise = create()
    deasync(promise)
    return promise
  })
  expect(isAlive).toBe(false)
})

test('a finished computation does not keep the promises that it yielded', async () => {
  const handOver: Promise<void>[] = []
  function* $a() {
    yield handOver.pop()
    return 'done'
  }
  const isAlive = await survives(() => {
    const promise = Promise.resolve()
    handOver.push(promise)
    store.watch($a, ignore)
    return promise
  })
  expect([isAlive, await store.read($a)]).toEqual([false, 'done'])
})

test('collection runs the outstanding cleanups once, in their store', async () => {
  const $where = cell('default')
  store.dispatch($where)('own')
  const setUp = () => () => log(read($where))
  await survives(() => {
    const $dropped = () => [atomComputationEffect(setUp), atomComputationEffect(logged('last'), [])]
    store.read($dropped)
    store.invalidate($dropped)
    store.read($dropped)
    takeLog()
    return $dropped
  })
  await collectGarbage()
  await idle()
  expect(takeLog()).toEqual(['-last', 'own'])
})

test('every member of a family keeps its state while the function lives', async () => {
  const $member = (_id: number) => cell(0)()
  store.dispatch($member, 1)(5)
  await collectGarbage()
  expect(store.read($member, 1)).toBe(5)
})

test('a store is collected, with what is mounted in it, while its functions live', async () => {
  const $b = () => cell(0)()
  const isAlive = await survives(() => {
    const dropped = createStore()
    dropped.watch($b, ignore)
    return dropped
  })
  expect([isAlive, store.read($b)]).toEqual([false, 0])
})

test("no module-level atom keeps a request's ecosystem", async () => {
  const rate = atom(2)
  const $price = () => rate.get() * 10
  const isAlive = await survives(() => {
    const request = createEcosystem({ ssr: true })
    storeOf(request).watch($price, ignore)
    return request
  })
  expect([isAlive, rate.get(), store.read($price)]).toEqual([false, 2, 20])
})

describe('on a host without WeakRef and FinalizationRegistry', () => {
  const { FinalizationRegistry, WeakRef } = globalThis
  beforeEach(() => {
    Object.assign(globalThis, { FinalizationRegistry: undefined, WeakRef: undefined })
  })
  afterEach(() => void Object.assign(globalThis, { FinalizationRegistry, WeakRef }))

  test('cancellation, effects and reset work', async () => {
    const $n = cell(0)
    function* $a() {
      const n = read($n)
      atomAbortSignal().addEventListener('abort', () => log(`abort ${n}`))
      atomComputationEffect(logged(`${n}`))
      yield idle()
      return n
    }
    const promise = store.read($a)
    store.dispatch($n)(1)
    expect(await promise).toBe(1)
    ecosystem.reset()
    expect([takeLog(), store.read($n)]).toEqual([['abort 0', '+1', 'abort 1', '-1'], 0])
  })
})
