import {
  atomAbortSignal,
  atomComputationEffect,
  atomMountEffect,
  atomRef,
  atomState,
  createStore,
  deasync,
  GeneratorPromiseExpectedAtomError,
  HookMismatchAtomError,
  read,
  wait,
} from 'ionium/functions'
import { cell, deferred, idle, listen, log, logged, raise, store, takeLog } from './support.js'
import { unhandledDuring } from './support.js'

/** A generator atom that yields `value`, and returns what comes of that. */
const awaiting = (value: unknown) =>
  function* (): Generator<unknown, unknown> {
    return yield value
  }

const thenable = (answer: (resolve: any, reject: any) => void) => ({ then: answer })

describe('results', () => {
  test('the body starts at once, and read gives a native promise of its outcome', async () => {
    const promise = store.read(function* () {
      log('started')
      return (yield* wait(Promise.resolve(20))) + 1
    })
    expect([promise instanceof Promise, takeLog()]).toEqual([true, ['started']])
    expect(await promise).toBe(21)
  })

  test('a throw is a rejection, and is not unhandled when nobody awaits it', async () => {
    function* $failing(isLate: boolean) {
      if (isLate) yield Promise.resolve()
      raise('failed')
    }
    const readBoth = () => [store.read($failing, false), store.read($failing, true)]
    expect(await unhandledDuring(readBoth)).toEqual([])
    for (const promise of readBoth()) await expect(promise).rejects.toBe('failed')
  })

  test('a returned promise is adopted', async () => {
    function* $adopting(isKept: boolean) {
      yield* []
      return isKept ? Promise.resolve('kept') : Promise.reject('broken')
    }
    expect(await store.read($adopting, true)).toBe('kept')
    await expect(store.read($adopting, false)).rejects.toBe('broken')
  })

  test.each([
    ['a rejected promise', () => Promise.reject('no'), 'caught no'],
    ['a thenable that answers at once', () => thenable(resolve => resolve('yes')), 'got yes'],
    ['a thenable that rejects', () => thenable((_, reject) => reject('no')), 'caught no'],
    ['a thenable that throws', () => thenable(() => raise('no')), 'caught no'],
    ['a thenable of a promise', () => thenable(give => give(Promise.resolve('yes'))), 'got yes'],
  ])('yield works like await for %s', async (_, create, expected) => {
    function* $a() {
      try {
        return `got ${yield* awaiting(create())()}`
      } catch (error) {
        return `caught ${error}`
      }
    }
    expect(await store.read($a)).toBe(expected)
  })

  test('one generator atom can wait for another, and follows it', async () => {
    const $n = cell(1)
    const $inner = () => awaiting(Promise.resolve(read($n)))()
    const $outer = () => awaiting(read($inner))()
    expect(await store.read($outer)).toBe(1)
    store.dispatch($n)(2)
    expect(await store.read($outer)).toBe(2)
  })

  test.each([42, null, function $other() {}])('yielding %p cannot be caught', async value => {
    const promise = store.read(function* () {
      try {
        yield value
      } catch {
        log('caught')
      }
    })
    await expect(promise).rejects.toThrow(GeneratorPromiseExpectedAtomError)
    await expect(promise).rejects.toThrow(String(value))
    expect(takeLog()).toEqual([])
  })

  test('a promise that any store has seen settle resumes a generator at once', async () => {
    const [kept, broken] = [Promise.resolve(1), Promise.reject(2)]
    const first = [kept, broken].map(promise => createStore().read(awaiting(promise)))
    expect(first.map(promise => deasync(promise).status)).toEqual(['pending', 'pending'])
    await kept

    expect([kept, broken].map(promise => deasync(store.read(awaiting(promise))))).toEqual([
      { status: 'resolved', result: 1 },
      { status: 'rejected', error: 2 },
    ])
  })
})

describe('the promise', () => {
  /** An atom that waits for `gate`, if there is one, and returns `value`. */
  function setUp(gate?: Promise<void>) {
    const $plan = cell({ gate, value: 1 })
    function* $a() {
      const { gate, value } = read($plan)
      if (gate) yield gate
      return value
    }
    const listener = listen(() => [read($a)])
    const first = store.read($a)
    function replan(value: number, gate?: Promise<void>) {
      store.dispatch($plan)({ gate, value })
      return store.read($a)
    }
    return { first, listener, replan }
  }

  test.each([undefined, Promise.resolve()])(
    'stays while pending, for the newest outcome',
    async gate => {
      const { first, listener, replan } = setUp(deferred().promise)
      expect(replan(2, gate)).toBe(first)
      expect(await first).toBe(2)
      await idle()
      expect(listener).not.toHaveBeenCalled()
    },
  )

  test('stays after a synchronous finish with an equal outcome', () => {
    const { first, listener, replan } = setUp()
    expect(replan(1)).toBe(first)
    expect(listener).not.toHaveBeenCalled()
  })

  test('is replaced by a settled one at each synchronous change', () => {
    const { listener, replan } = setUp()
    expect([2, 3].map(value => deasync(replan(value)).result)).toEqual([2, 3])
    expect(listener).toHaveBeenCalledTimes(2)
  })

  test('is replaced by a pending one on suspending, even for an equal outcome', async () => {
    const { listener, replan } = setUp()
    const second = replan(1, idle())
    expect([deasync(second).status, listener.mock.calls.length]).toEqual(['pending', 1])
    expect([await second, listener.mock.calls.length]).toEqual([1, 1])
  })

  test('is answered by a computation that turns out plain', async () => {
    const $isCached = cell(false)
    const $a = () => (read($isCached) ? 'cached' : awaiting(deferred().promise)())
    const promise = store.read($a)
    store.dispatch($isCached)(true)
    expect([await promise, store.read($a)]).toEqual(['cached', 'cached'])
  })
})

describe('hooks', () => {
  test('keep their positions across a yield', async () => {
    let late: (initial: number) => unknown = atomRef
    function* $a() {
      const early = atomRef(0)
      yield idle()
      return [early, late(0)]
    }
    const first = await store.read($a)
    store.invalidate($a)
    expect((await store.read($a)).map((ref, index) => ref === first[index])).toEqual([true, true])
    late = atomState
    store.invalidate($a)
    await expect(store.read($a)).rejects.toThrow(HookMismatchAtomError)
  })

  test('effects wait for the finish, which needs no other call to run them', async () => {
    const gate = deferred()
    listen(function* () {
      atomComputationEffect(logged('effect'))
      yield Promise.resolve()
      yield gate.promise
      atomMountEffect(logged('mount'), [])
    })
    await idle()
    expect(takeLog()).toEqual([])
    gate.resolve()
    await idle()
    expect(takeLog()).toEqual(['+effect', '+mount'])
  })

  test('a setter after a yield starts the body again', async () => {
    const promise = store.read(function* () {
      const [n, set] = atomState(0)
      yield idle()
      atomComputationEffect(logged(`${n}`))
      set(1)
      return n
    })
    expect([await promise, takeLog()]).toEqual([1, ['+1']])
  })

  test('the signal aborts on a rejection, and not on success', async () => {
    const signals: AbortSignal[] = []
    function* $a(ending: string) {
      signals.push(atomAbortSignal())
      yield ending === 'throw' ? Promise.reject() : Promise.resolve()
      return ending === 'adopt' && Promise.reject()
    }
    await Promise.allSettled(['throw', 'adopt', 'return'].map(ending => store.read($a, ending)))
    expect(signals.map(signal => signal.aborted)).toEqual([true, true, false])
  })
})
