import { runInNewContext } from 'node:vm'
import { deasync, read } from 'ionium/functions'
import { cell, deferred, idle, listen, log, raise, store, takeLog } from './support.js'
import { thrownBy, unhandledDuring } from './support.js'

describe('of a value', () => {
  test.each([[1], [null], [undefined], [{ then: 1 }]])('%p is resolved', value => {
    expect(deasync(value)).toStrictEqual({ status: 'resolved', result: value })
  })

  test.each([
    ['this realm', Promise],
    ['another realm', runInNewContext('Promise') as PromiseConstructor],
  ])('a promise of %s is pending until it has been awaited', async (_, Realm) => {
    const result = {}
    const promise = Realm.resolve(result)
    expect(deasync(promise)).toStrictEqual({ status: 'pending' })
    await promise
    expect(deasync(promise)).toStrictEqual({ status: 'resolved', result })
    expect(deasync(promise).result).toBe(result)
    expect(deasync(promise)).not.toBe(deasync(promise))
  })

  test('a rejection is reported, and counts as handled', async () => {
    const promise = Promise.reject('no')
    expect(await unhandledDuring(() => deasync(promise))).toEqual([])
    expect(deasync(promise)).toStrictEqual({ status: 'rejected', error: 'no' })
  })

  test('it does not subscribe a body to the promise', async () => {
    const promise = Promise.resolve()
    const $status = () => deasync(promise).status
    listen($status)
    await idle()
    expect(store.read($status)).toBe('pending')
  })
})

describe('of an atom', () => {
  function* $slow(id: number) {
    yield idle()
    return id < 0 ? raise('negative') : id
  }

  test('it is one derived atom, with the same arguments, that follows the promise unmounted', async () => {
    const states = () => [1, -1].map(id => store.read(deasync($slow), id))
    expect(deasync($slow)).toBe(deasync($slow))
    expect(states()).toStrictEqual([{ status: 'pending' }, { status: 'pending' }])
    await store.read($slow, 1)
    expect(states()[0]).toStrictEqual({ status: 'resolved', result: 1 })
    await store.read($slow, -1).catch(() => {})
    expect(states()[1]).toStrictEqual({ status: 'rejected', error: 'negative' })
  })

  test('watchers hear of the settling, and not of a promise that was replaced', async () => {
    const [first, second] = [deferred<string>(), deferred<string>()]
    const $request = cell(first.promise)
    const $state = deasync($request)
    store.watch($state, () => log(`${read($state).result}`))
    store.dispatch($request)(second.promise)
    first.resolve('first')
    await idle()
    second.resolve('second')
    await idle()
    expect(takeLog()).toEqual(['second'])
  })

  test('the state stays identical while its fields do, and a function is a result', () => {
    const $state = deasync(() => raise)
    const state = store.read($state)
    store.invalidate($state)
    expect(store.read($state)).toBe(state)
    expect(state).toStrictEqual({ status: 'resolved', result: raise })
  })

  test('a synchronous recomputation shows no pending state', async () => {
    const $n = cell(1)
    const $state = deasync(function* () {
      const base: number = yield read($slow, 10)
      return base + read($n)
    })
    store.watch($state, () => log(`${read($state).result}`))
    await idle()
    await idle()
    store.dispatch($n)(2)
    expect(takeLog()).toEqual(['11', '12'])
  })

  test('a pending promise that a synchronous finish answers is followed', () => {
    const $isReady = cell(false)
    const $state = deasync(function* () {
      if (!read($isReady)) yield deferred().promise
      return 'ready'
    })
    store.watch($state, () => log(`${read($state).result}`))
    store.dispatch($isReady)(true)
    expect(takeLog()).toEqual(['ready'])
  })

  test('a generator that returns a promise reports the final value', async () => {
    function* $a() {
      yield* []
      return Promise.resolve('final')
    }
    expect(store.read(deasync($a)).status).toBe('pending')
    await store.read($a)
    expect(store.read(deasync($a)).result).toBe('final')
  })

  test("a plain source's throw is thrown, and dispatches do not reach the source", () => {
    const $a = cell(0)
    store.dispatch(deasync($a))(1)
    expect(store.read($a)).toBe(0)
    expect(thrownBy(() => store.read(deasync(() => raise('plain'))))).toBe('plain')
  })
})
