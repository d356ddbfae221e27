import {
  atomAbortSignal,
  atomAction,
  atomComputationEffect,
  atomMountEffect,
  atomState,
  dispatch,
  read,
} from 'ionium/functions'
import { cell, idle, listen, log, logged, raise, store, takeLog } from './support.js'
import { thrownBy, unhandledDuring } from './support.js'

describe('settling', () => {
  test('does bodies, computation effects, mount effects and listeners, dependencies first', () => {
    const $n = cell(0)
    function $stage(name: string): number {
      const n = name === 'inner' ? read($n) : read($stage, 'inner')
      atomMountEffect(() => log(`mount ${name}`), [n])
      atomComputationEffect(() => log(`effect ${name}`))
      log(`body ${name}`)
      return n
    }
    store.watch($stage, 'outer', () => log('listener'))
    takeLog()
    store.dispatch($n)(1)
    expect(takeLog().join()).toBe(
      'body inner,body outer,effect inner,effect outer,mount inner,mount outer,listener',
    )
  })

  const $unrelated = () => 0

  test.each<[string, (last: { clear(): void }) => unknown]>([
    ['read', () => store.read($unrelated)],
    ['watch', () => listen($unrelated)],
    ['a dispatch', () => store.dispatch($unrelated)()],
    ['invalidate', () => store.invalidate($unrelated)],
    ['clearing the last watcher', last => last.clear()],
  ])('covers the whole store before %s returns', (_, operate) => {
    const $a = cell(0)
    const [listener, last] = [listen($a), listen($unrelated)]
    $a.set(1)
    expect([$a.runs, listener.mock.calls.length]).toEqual([1, 0])
    operate(last)
    expect([$a.runs, listener.mock.calls.length]).toEqual([2, 1])
  })

  test('follows bare setter calls by itself, with one computation', async () => {
    const $a = cell(0)
    const listener = listen(() => read($a))
    $a.set(1)
    $a.set(2)
    await idle()
    expect([$a.runs, listener.mock.calls.length]).toEqual([2, 1])
  })

  test('costs one computation for all the handlers of a dispatch', () => {
    function $n() {
      const [n, set] = atomState(1)
      atomAction(() => set(old => old + 1), [])
      atomAction(() => set(old => old * 10), [])
      log(`${n}`)
    }
    listen($n)
    store.dispatch($n)()
    expect(takeLog()).toEqual(['1', '20'])
  })

  test('happens at each dispatch that is nested in a handler', () => {
    const $a = cell(0)
    store.watch($a, () => log(`heard ${read($a)}`))
    const twice = () => [1, 2].forEach(n => (dispatch($a)(n), log(`sent ${n}`)))
    store.dispatch(() => atomAction(twice, []))()
    expect(takeLog()).toEqual(['heard 1', 'sent 1', 'heard 2', 'sent 2'])
  })

  test('lets a listener read the result of its own dispatch', () => {
    const [$a, $b] = [cell(0), cell(0)]
    store.watch($a, () => (dispatch($b)(5), log(`${read(() => read($b) * 2)}`)))
    store.dispatch($a)(1)
    expect(takeLog()).toEqual(['10'])
  })
})

describe('a setter', () => {
  test('in a mount effect calls the new listener before watch returns', () => {
    function $status() {
      const [status, setStatus] = atomState('offline')
      atomMountEffect(() => setStatus('online'), [])
      return status
    }
    store.watch($status, () => log(read($status)))
    expect(takeLog()).toEqual(['online'])
  })

  test('in a listener is handled by the settling in progress', () => {
    const [$a, $b] = [cell(0), cell(0)]
    const listener = listen($b)
    store.watch($a, () => $b.set(1))
    store.dispatch($a)(1)
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test.each(['set', 'dispatch'])(
    'in an effect of an unmounted atom shows at the next read: %s',
    by => {
      function $n(): number {
        const [n, set] = atomState(0)
        atomAction(set, [])
        atomComputationEffect(() => (by === 'set' ? set : dispatch($n))(n + 1))
        return n
      }
      expect([store.read($n), store.read($n), store.read($n)]).toEqual([0, 1, 2])
    },
  )

  test('in its own body cancels that computation, and the caller sees the last', () => {
    function $n() {
      const [n, set] = atomState(0)
      const signal = atomAbortSignal()
      atomComputationEffect(logged(`${n}`))
      set(Math.min(n + 1, 2))
      log(`${n} ${signal.aborted}`)
      return n
    }
    expect([store.read($n), takeLog()]).toEqual([2, ['0 true', '1 true', '2 false', '+2']])
  })

  test('in the abort listener of a failing body is not lost', () => {
    function $retried() {
      const [hasFailed, setFailed] = atomState(false)
      atomAbortSignal().addEventListener('abort', () => setFailed(true))
      return hasFailed ? 'recovered' : raise('failed')
    }
    listen($retried)
    expect(store.read($retried)).toBe('recovered')
  })

  test("in a reader's body reaches the watchers of both atoms", () => {
    const $a = cell(0)
    const $capped = () => (read($a) > 5 && $a.set(5), read($a))
    listen(() => log(`${read($capped)}`))
    store.dispatch($a)(9)
    store.dispatch($a)(2)
    expect([store.read($a), takeLog().at(-1)]).toEqual([2, '2'])
  })

  test('that never stops is cut off with an error that names the atom', async () => {
    const $body = () => atomState(0)[1](n => n + 1)
    function* $generator() {
      yield* []
      $body()
    }
    function $effect() {
      const [n, set] = atomState(0)
      atomMountEffect(() => set(n + 1), [n])
    }
    expect(() => store.read($body)).toThrow(/update loop at ".*\$body/)
    await expect(store.read($generator)).rejects.toThrow(/update loop at ".*\$generator/)
    expect(() => listen($effect)).toThrow(/update loop at ".*\$effect/)
  })
})

describe('an exception', () => {
  test('from a handler skips later handlers, and keeps and announces the state that was set', () => {
    function $n() {
      const [n, set] = atomState(0)
      atomAction(() => (set(1), raise('handler')), [])
      atomAction(() => set(2), [])
      return n
    }
    const listener = listen($n)
    expect(thrownBy(store.dispatch($n))).toBe('handler')
    expect([listener.mock.calls.length, store.read($n)]).toEqual([1, 1])
  })

  test('from a listener reaches the dispatcher, and stops neither others nor later updates', () => {
    const $a = cell(0)
    listen($a).mockImplementationOnce(() => raise('listener'))
    const other = listen($a)
    expect(thrownBy(() => store.dispatch($a)(1))).toBe('listener')
    store.dispatch($a)(2)
    expect(other).toHaveBeenCalledTimes(2)
  })

  test("from an effect reaches the read, and is nobody's outcome", () => {
    function $inner() {
      atomComputationEffect(() => raise('effect'))
      atomComputationEffect(logged('next'))
      return 1
    }
    const $outer = () => read($inner)
    expect(thrownBy(() => store.read($outer))).toBe('effect')
    expect([store.read($outer), takeLog()]).toEqual([1, ['+next']])
  })

  test('from a cleanup reaches clear, and the other cleanups run', () => {
    const $a = cell(0, 'a')
    const { clear } = listen(() => [read($a), atomMountEffect(() => () => raise('cleanup'), [])])
    expect([thrownBy(clear), takeLog()]).toEqual(['cleanup', ['+a', '-a']])
  })

  test('from watch is the first one, and leaves no subscription', () => {
    const [$a, listener] = [cell(0, 'a'), jest.fn()]
    function $b() {
      atomMountEffect(() => () => raise('cleanup'), [])
      atomMountEffect(() => raise('setup'), [])
      return read($a)
    }
    expect(thrownBy(() => store.watch($b, listener))).toBe('setup')
    store.dispatch($a)(1)
    expect([takeLog(), listener.mock.calls]).toEqual([['+a', '-a'], []])
  })

  test('with no caller is left uncaught', async () => {
    const $a = cell(0)
    listen($a).mockImplementationOnce(() => raise('listener'))
    expect(await unhandledDuring(() => $a.set(1))).toEqual(['listener'])
  })
})
