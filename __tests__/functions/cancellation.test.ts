import { atomAbortSignal, atomAction, atomState, read, type AnyAtom } from 'ionium/functions'
import { cell, deferred, idle, listen, log, logMounts, raise, store, takeLog } from './support.js'
import { unhandledDuring } from './support.js'

describe.each<[string, (atom: AnyAtom) => unknown]>([
  ['mounted', listen],
  ['unmounted', atom => store.read(atom)],
  ['no longer mounted', atom => listen(atom).clear()],
])('a suspended generator that is %s', (_, start) => {
  test('aborts its request and starts another when its input changes', async () => {
    const $city = cell('Oslo')
    const requests: (ReturnType<typeof deferred<string>> & { signal: AbortSignal })[] = []
    function* $forecast() {
      const city = read($city)
      requests.push({ ...deferred<string>(), signal: atomAbortSignal() })
      const sky: string = yield requests.at(-1)!.promise
      return `${city}: ${sky}`
    }
    start($forecast)
    const promise = store.read($forecast)
    store.dispatch($city)('Lima')
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false])

    requests[0].resolve('snow')
    await idle()
    requests[1].resolve('fog')
    expect(await promise).toBe('Lima: fog')
  })

  test('aborts at once on a bare setter call, and starts again by itself', async () => {
    let skip!: () => void
    function* $a() {
      const [isSkipped, setSkipped] = atomState(false)
      skip = () => setSkipped(true)
      atomAbortSignal().addEventListener('abort', () => log('abort'))
      if (!isSkipped) yield deferred().promise
      return 'done'
    }
    start($a)
    const promise = store.read($a)
    skip()
    expect(takeLog()).toEqual(['abort'])
    expect(await promise).toBe('done')
  })

  test('is restarted by what it has read, not by what the one before it read', async () => {
    const [$early, $late] = [cell(0), cell(0)]
    let gate = deferred()
    function* $a() {
      log('start')
      yield Promise.resolve()
      const early = read($early)
      yield gate.promise
      return [early, read($late)]
    }
    start($a)
    gate.resolve()
    await store.read($a)

    gate = deferred()
    store.invalidate($a)
    const promise = store.read($a)
    await idle()
    store.dispatch($late)(1)
    expect(takeLog()).toEqual(['start', 'start'])
    store.dispatch($early)(2)
    expect(takeLog()).toEqual(['start'])
    gate.resolve()
    expect(await promise).toEqual([2, 1])
  })
})

describe('a cancelled generator', () => {
  test.each(['resolve', 'reject'] as const)(
    'is closed once its promise is told to %s',
    async how => {
      const [gate, $other] = [deferred(), cell(0)]
      const gates = [gate.promise]
      const $a = jest.fn(function* () {
        if (gates.length === 0) return 'second'
        try {
          yield gates.pop()
          log('after')
        } catch {
          log('catch')
        } finally {
          log(`finally ${read($other)}`)
          if (how === 'reject') raise('swallowed')
          yield Promise.resolve()
          log('after the yield in finally')
        }
      })
      listen($a)
      store.invalidate($a)
      await idle()
      expect(takeLog()).toEqual([])

      expect(await unhandledDuring(() => gate[how](undefined))).toEqual([])
      store.dispatch($other)(1)
      expect([takeLog(), await store.read($a)]).toEqual([['finally 0'], 'second'])
      expect($a).toHaveBeenCalledTimes(2)
    },
  )

  test('whose promise had settled is closed before awaiters resume', async () => {
    const gates = [Promise.resolve()]
    function* $a() {
      if (gates.length === 0) return
      try {
        yield gates.pop()
      } finally {
        log('closed')
      }
    }
    const promise = store.read($a)
    store.invalidate($a)
    await promise
    expect(takeLog()).toEqual(['closed'])
  })
})

describe('what the previous computation read', () => {
  async function setUp() {
    const [$isNeeded, $old] = [cell(true), cell(0, 'old')]
    function* $a() {
      const isNeeded = read($isNeeded)
      yield idle()
      logMounts('a')
      return isNeeded && read($old)
    }
    const listener = listen($a)
    await store.read($a)
    takeLog()
    return { $a, $isNeeded, $old, listener }
  }

  test('stays mounted until a computation finishes without it', async () => {
    const { $a, $isNeeded } = await setUp()
    store.invalidate($a)
    await store.read($a)
    store.dispatch($isNeeded)(false)
    store.invalidate($a)
    expect(takeLog()).toEqual([])
    await store.read($a)
    expect(takeLog()).toEqual(['-old'])
  })

  test('is kept up to date meanwhile, and unmounts after its reader', async () => {
    const { $a, $old, listener } = await setUp()
    store.invalidate($a)
    store.dispatch($old)(1)
    expect($old.runs).toBe(2)
    listener.clear()
    expect(takeLog()).toEqual(['-a', '-old'])
  })
})

describe('a dispatch to a suspended generator', () => {
  function* $list(isFailing: boolean) {
    const [list, setList] = atomState('')
    yield idle()
    atomAction((item: string) => (item ? setList(list + item) : raise('empty')), [list])
    atomAction((item: string) => log(item), [])
    return isFailing ? raise('failed') : list
  }

  test.each([false, true])(
    'waits for the promise, and runs before later awaiters',
    async isFailing => {
      store.dispatch($list, isFailing)('a')
      expect(takeLog()).toEqual([])
      const seen = await store.read($list, isFailing).then(
        list => [list, takeLog()],
        error => [error, takeLog()],
      )
      expect(seen).toEqual([isFailing ? 'failed' : '', ['a']])
    },
  )

  test('keeps its turn, and finds the instance up to date', async () => {
    for (const item of 'abc') store.dispatch($list, false)(item)
    const lists = []
    for (let turn = 0; turn < 4; turn++) lists.push(await store.read($list, false))
    expect(lists).toEqual(['', 'a', 'ab', 'abc'])
  })

  test("has its handler's exception reported, and later ones still run", async () => {
    store.dispatch($list, false)('')
    store.dispatch($list, false)('b')
    expect(await unhandledDuring(() => store.read($list, false))).toEqual(['empty'])
    expect(takeLog()).toEqual(['b'])
  })
})
