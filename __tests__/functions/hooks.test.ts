import {
  atomAbortSignal,
  atomAction,
  atomComputationEffect,
  atomMemo,
  atomMountEffect,
  atomReducer,
  atomRef,
  atomState,
  atomStore,
  deasync,
  HookCountMismatchAtomError,
  HookMismatchAtomError,
  read,
} from 'ionium/functions'
import { cell, listen, log, logged, raise, store, takeLog, thrownBy } from './support.js'

function recompute<T>(atom: () => T) {
  store.invalidate(atom)
  return store.read(atom)
}

describe('order', () => {
  const hooks = Object.entries({
    atomAbortSignal,
    atomAction: () => atomAction(() => {}, []),
    atomComputationEffect: () => atomComputationEffect(() => {}),
    atomMemo: () => atomMemo(() => 0, []),
    atomMountEffect: () => atomMountEffect(() => {}, []),
    atomReducer: () => atomReducer(state => state, 0),
    atomRef: () => atomRef(0),
    atomState: () => atomState(0),
    atomStore,
  })

  test.each(hooks)('no other hook can take the position of %s', (name, hook) => {
    for (const [otherName, other] of hooks.filter(([each]) => each !== name)) {
      const $a = jest.fn<unknown, []>(other).mockImplementationOnce(hook)
      store.read($a)
      const error = thrownBy(() => recompute($a))
      expect(error).toBeInstanceOf(HookMismatchAtomError)
      expect(String(error)).toContain(`called ${otherName} where it called ${name}`)
    }
  })

  test('the count is fixed after a success, and updates flow once it is right again', () => {
    const $count = cell(1)
    const $refs = () => Array.from({ length: read($count) }, () => atomRef(0)).length
    const listener = listen($refs)
    for (const count of [2, 0]) {
      store.dispatch($count)(count)
      expect(() => store.read($refs)).toThrow(HookCountMismatchAtomError)
      expect(() => store.read($refs)).toThrow('$refs')
    }
    store.dispatch($count)(1)
    expect([store.read($refs), listener.mock.calls.length]).toEqual([1, 3])
  })

  test('the list may grow until the first success, and read and deasync take no position', () => {
    let runs = 0
    function $a() {
      if (++runs === 3) deasync(read(cell(0)))
      atomRef(0)
      return runs === 1 ? raise('early') : atomRef('second').current
    }
    thrownBy(() => store.read($a))
    expect([recompute($a), recompute($a)]).toEqual(['second', 'second'])
  })

  test('a body that throws keeps the hooks that it reached, and suspends the others', () => {
    const $isBroken = cell(false)
    function section(name: string) {
      const isBroken = read($isBroken)
      atomAction(() => log(`${name} ${isBroken}`), [])
      atomComputationEffect(logged(`${name} effect`), [])
      atomMountEffect(logged(`${name} mount`), [])
      return [atomState(() => ({})), atomRef(0), atomMemo(() => ({}), [])]
    }
    const $a = () => [section('early'), read($isBroken) && raise('own'), section('late')][2] as []
    listen($a)
    const kept = store.read($a)
    takeLog()

    store.dispatch($isBroken)(true)
    store.dispatch($a)()
    expect(thrownBy(() => store.read($a))).toBe('own')
    expect(takeLog()).toEqual(['-late effect', '-late mount', 'early false'])

    store.dispatch($isBroken)(false)
    store.dispatch($a)()
    expect(takeLog()).toEqual(['+late effect', '+late mount', 'early false', 'late false'])
    kept.forEach((each, index) => expect(store.read($a)[index]).toBe(each))
  })

  test('an effect is run if the body throws after it, and dropped if it then throws before', () => {
    const $isEarly = cell(false)
    function $a() {
      if (read($isEarly)) raise('early')
      atomComputationEffect(logged('effect'), [])
      atomMountEffect(logged('mount'), [])
      raise('late')
    }
    store.dispatch($a)()
    store.dispatch($isEarly)(true)
    listen($a)
    expect(takeLog()).toEqual(['+effect', '-effect'])
  })
})

describe('atomState', () => {
  test('calls an initialiser with nothing, until it has succeeded', () => {
    const init = jest.fn(() => 1).mockImplementationOnce(() => raise('init'))
    const $a = () => atomState(init)[0]
    expect(thrownBy(() => store.read($a))).toBe('init')
    expect([recompute($a), recompute($a), init.mock.calls]).toEqual([1, 1, [[], []]])
  })

  test('chains updates at once, and keeps its tuple until the value changes', () => {
    const $a = () => atomState(1)
    const tuple = store.read($a)
    expect(recompute($a)).toBe(tuple)

    expect(tuple[1](n => n + 1)).toBeUndefined()
    tuple[1](n => (log(`${n}`), n * 10))
    expect([takeLog(), store.read($a), tuple[0]]).toEqual([['2'], [20, tuple[1]], 1])
  })

  test('ignores an equal value', () => {
    const $a = cell(NaN)
    listen($a)
    store.dispatch($a)(NaN)
    expect($a.runs).toBe(1)
  })
})

describe('atomReducer', () => {
  test('starts at its argument as it is, or at what init makes of it once', () => {
    const [seed, init] = [jest.fn(), jest.fn((n: number) => n * 2)]
    const $a = () => [atomReducer(state => state, seed)[0], atomReducer(state => state, 4, init)[0]]
    store.read($a)
    expect([recompute($a), seed.mock.calls, init.mock.calls]).toEqual([[seed, 8], [], [[4]]])
  })

  test('applies the first reducer at once, and keeps its tuple until the value changes', () => {
    let runs = 0
    function $a() {
      const run = ++runs
      return atomReducer((sum: number, a: number, b: number) => (log(`${run}`), sum + a * b), 0)
    }
    const tuple = store.read($a)
    expect(recompute($a)).toBe(tuple)
    tuple[1](2, 3)
    tuple[1](1, 1)
    expect([takeLog(), store.read($a)]).toEqual([
      ['1', '1'],
      [7, tuple[1]],
    ])
    tuple[1](0, 0)
    expect([store.read($a)[0], runs]).toEqual([7, 3])
  })
})

test('atomRef gives one object, stores a function uncalled, and ignores writes', () => {
  const initial = jest.fn()
  const $a = jest.fn(() => atomRef<unknown>(initial))
  const ref = store.read($a)
  expect([ref, initial.mock.calls]).toEqual([{ current: initial }, []])
  ref.current = 1
  store.read($a)
  expect($a).toHaveBeenCalledTimes(1)
  expect(recompute($a)).toBe(ref)
})

describe('atomMemo', () => {
  test('remembers a value or a throw until its deps change', () => {
    let n = NaN
    const create = jest.fn(() => (n === 1 ? raise({}) : {}))
    const $a = () => atomMemo(create, [n])
    expect(store.read($a)).toBe(recompute($a))
    n = 1
    expect(thrownBy(() => recompute($a))).toBe(thrownBy(() => recompute($a)))
    n = 2
    recompute($a)
    expect(create.mock.calls).toEqual([[], [], []])
  })

  test('takes the same array as unchanged, even if it was mutated', () => {
    const deps = [0]
    const $a = () => atomMemo(() => deps[0], deps)
    store.read($a)
    deps[0] = 1
    expect(recompute($a)).toBe(0)
  })
})

describe('atomAction', () => {
  test("a dispatch calls the atom's own handlers in order, and returns nothing", () => {
    const twin = (...args: unknown[]) => log(`twin ${args}`)
    const $inner = () => atomAction(() => log('inner'), [])
    const $a = () => [read($inner), [twin, () => log('other'), twin].map(h => atomAction(h, []))]
    expect(store.dispatch($a)(1, 'x')).toBeUndefined()
    expect(takeLog()).toEqual(['twin 1,x', 'other', 'twin 1,x'])
  })

  test('keeps the old handler until its deps change, and is brought up to date first', () => {
    const $n = cell(0)
    const send = store.dispatch(() => {
      const n = read($n)
      atomAction(() => log(`${n}`), [n >= 2])
    })
    for (const n of [0, 1, 2]) {
      store.dispatch($n)(n)
      send()
    }
    expect(takeLog()).toEqual(['0', '0', '2'])
  })

  test('on an unmounted atom, the last change waits for a read', () => {
    const $a = cell(0)
    for (const n of [1, 2, 3]) store.dispatch($a)(n)
    expect([$a.runs, store.read($a), $a.runs]).toEqual([3, 3, 4])
  })
})

describe('atomAbortSignal', () => {
  test('is one for each computation, and aborts the moment that is outdated', () => {
    const $a = () => [atomAbortSignal(), atomAbortSignal(), atomState(0)[1]] as const
    const [first, twin, set] = store.read($a)
    expect([first === twin, first.aborted]).toEqual([true, false])
    set(1)
    expect(first.reason.name).toBe('AbortError')

    const [second] = store.read($a)
    expect(second.aborted).toBe(false)
    store.invalidate($a)
    expect(second.aborted).toBe(true)
  })

  test('aborts when a dependency recomputes to a change, though nothing reads its atom', () => {
    const $n = cell(1)
    const $isOdd = () => read($n) % 2 === 1
    const $a = jest.fn(() => (read($isOdd), atomAbortSignal()))
    const signal = store.read($a)
    listen($isOdd)
    store.dispatch($n)(3)
    expect(store.read($a).aborted).toBe(false)
    store.dispatch($n)(4)
    expect([signal.aborted, $a.mock.calls.length]).toEqual([true, 1])
  })

  test('aborts before the next body starts, and when a computation fails', () => {
    const $n = cell(0)
    listen(() => {
      log('body')
      atomAbortSignal().addEventListener('abort', () => log('abort'))
      if (read($n)) raise('failed')
    })
    store.dispatch($n)(1)
    expect(takeLog()).toEqual(['body', 'abort', 'body', 'abort'])
  })
})

test('atomStore gives the store that the instance lives in', () => {
  expect(store.read(() => atomStore())).toBe(store)
})
