import { atomAbortSignal, atomMountEffect, atomReducer, read } from 'ionium/functions'
import { cell, listen, log, logMounts, raise, store, takeLog } from './support.js'

describe('listeners', () => {
  test('are called with nothing, for each later change, into and out of an error too', () => {
    const $n = cell(1)
    const listener = listen(() => (read($n) < 0 ? raise('negative') : read($n) % 2))
    const calls = [3, 2, -1, -2, 2].map(n => (store.dispatch($n)(n), listener.mock.calls.length))
    expect(calls).toEqual([0, 1, 2, 2, 3])
    expect(listener.mock.calls).toEqual([[], [], []])
  })

  test('are not called for state that has changed back', () => {
    const $a = cell(0)
    const listener = listen($a)
    $a.set(1)
    $a.set(0)
    store.read($a)
    expect(listener).not.toHaveBeenCalled()
  })

  test('are independent even with one function, and run in subscription order', () => {
    const $a = cell(0)
    const twin = () => log('twin')
    const first = store.watch($a, twin)
    store.watch($a, () => log('middle'))
    store.watch($a, twin)
    store.dispatch($a)(1)
    first.clear()
    store.dispatch($a)(2)
    expect(takeLog()).toEqual(['twin', 'middle', 'twin', 'middle', 'twin'])
  })

  test('are skipped if cleared before their turn, and wait if added during one', () => {
    const $a = cell(0)
    const first = store.watch($a, () => {
      first.clear()
      second.clear()
      store.watch($a, () => log(`late ${read($a)}`))
    })
    const second = store.watch($a, () => log('second'))
    store.dispatch($a)(1)
    store.dispatch($a)(2)
    expect(takeLog()).toEqual(['late 2'])
  })

  test('clear works detached and repeated, and `using` calls it', () => {
    const $a = cell(0, 'a')
    const { clear } = listen($a)
    clear()
    expect(takeLog()).toEqual(['+a', '-a'])
    {
      using _watcher = store.watch($a, () => {})
      clear()
      expect(takeLog()).toEqual(['+a'])
    }
    expect(takeLog()).toEqual(['-a'])
  })
})

describe('mounting', () => {
  test('watch computes and mounts before it returns, and read and dispatch never mount', () => {
    const $a = cell(0, 'a')
    store.read($a)
    store.dispatch($a)(1)
    expect(takeLog()).toEqual([])
    listen($a)
    expect([$a.runs, takeLog()]).toEqual([2, ['+a']])
  })

  test('a second holder, the loss of one, and a recomputation do not remount', () => {
    const $a = cell(0, 'a')
    const [direct, indirect] = [listen($a), listen(() => read($a))]
    direct.clear()
    store.dispatch($a)(1)
    expect(takeLog()).toEqual(['+a'])
    indirect.clear()
    expect(takeLog()).toEqual(['-a'])
  })

  test('a dependency mounts when it is first read, and unmounts when it no longer is', () => {
    const [$isLeft, $left, $right] = [cell(true), cell(1, 'left'), cell(2, 'right')]
    listen(() => read(read($isLeft) ? $left : $right))
    store.dispatch($isLeft)(false)
    expect(takeLog().sort()).toEqual(['+left', '+right', '-left'])
    listen($right)
    store.dispatch($isLeft)(true)
    expect(takeLog()).toEqual(['+left'])
  })

  test('reading dependencies in another order does not remount them', () => {
    const [$isReversed, $a, $b] = [cell(false), cell(1, 'a'), cell(2, 'b')]
    listen(() => (read($isReversed) ? [$b, $a] : [$a, $b]).map(each => read(each)))
    store.dispatch($isReversed)(true)
    expect(takeLog()).toEqual(['+a', '+b'])
  })

  test('dependencies mount first in read order, and unmount last in reverse', () => {
    const $base = cell(0, 'base')
    const $side = (name: string) => [logMounts(name), read($base)]
    const page = listen(() => [logMounts('page'), read($side, 'left'), read($side, 'right')])
    expect(takeLog()).toEqual(['+base', '+left', '+right', '+page'])
    page.clear()
    expect(takeLog()).toEqual(['-page', '-right', '-left', '-base'])
  })

  test('unmounting keeps the outcome and the state, and aborts nothing', () => {
    const $a = cell(0)
    const $b = () => ({ signal: atomAbortSignal(), value: read($a) })
    const listener = listen($b)
    store.dispatch($a)(1)
    const result = store.read($b)
    listener.clear()
    expect(store.read($b)).toBe(result)
    expect([result.value, result.signal.aborted]).toEqual([1, false])
  })

  test('an interval in a mount effect ticks only while the atom is watched', async () => {
    function $laps() {
      const [laps, addLap] = atomReducer(count => count + 1, 0)
      atomMountEffect(() => {
        const timer = setInterval(addLap, 60)
        return () => clearInterval(timer)
      }, [])
      return laps
    }
    const watcher = store.watch($laps, () => log(`lap ${store.read($laps)}`))
    await jest.advanceTimersByTimeAsync(120)
    watcher.clear()
    await jest.advanceTimersByTimeAsync(120)
    expect([takeLog(), store.read($laps)]).toEqual([['lap 1', 'lap 2'], 2])
  })
})
