import {
  atomComputationEffect,
  atomMountEffect,
  InvalidCleanupFunctionAtomError,
  read,
} from 'ionium/functions'
import { cell, listen, log, logged, store, takeLog } from './support.js'

describe('atomComputationEffect', () => {
  test('with no deps follows every computation, and ignores invalidation and unmounting', () => {
    const $a = () => (atomComputationEffect(logged('a')), log('body'))
    store.read($a)
    store.invalidate($a)
    expect(takeLog()).toEqual(['body', '+a'])
    listen($a).clear()
    expect(takeLog()).toEqual(['body', '-a', '+a'])
  })
})

describe('atomMountEffect', () => {
  test('runs the stored setup at each mounting, even with no cleanup', () => {
    const $n = cell(0)
    function $a() {
      const n = read($n)
      atomMountEffect(() => log(`${n}`), [n >= 2])
    }
    for (const n of [0, 1, 2]) {
      store.dispatch($n)(n)
      store.read($a)
      listen($a).clear()
    }
    expect(takeLog()).toEqual(['0', '0', '2'])
  })
})

describe.each([atomComputationEffect, atomMountEffect])('%p', effect => {
  test('reruns when its deps change: cleanups last to first, then setups first to last', () => {
    const $n = cell(0)
    listen(() => {
      const n = read($n)
      effect(logged(`first ${n}`), [n >= 2])
      effect(logged('constant'), [])
      effect(logged(`last ${n}`), [n >= 2])
    })
    expect(takeLog()).toEqual(['+first 0', '+constant', '+last 0'])
    store.dispatch($n)(1)
    store.dispatch($n)(2)
    expect(takeLog()).toEqual(['-last 0', '-first 0', '+first 2', '+last 2'])
  })

  test.each([null, 0, Promise.resolve()])('refuses %p as a cleanup', cleanup => {
    const $a = () => effect(() => cleanup as never, [])
    expect(() => listen($a)).toThrow(InvalidCleanupFunctionAtomError)
  })

  test('ignores what a cleanup returns', () => {
    const cleanup = jest.fn(() => Promise.resolve())
    const $a = () => effect(() => cleanup, [{}])
    listen($a)
    store.invalidate($a)
    expect(cleanup).toHaveBeenCalledTimes(1)
  })
})
