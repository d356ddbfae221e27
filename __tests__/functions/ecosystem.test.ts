import { atom, createEcosystem, getEcosystem, injectCallback, injectEffect } from 'ionium'
import { api, ion, settle, type AnyAtomTemplate } from 'ionium'
import {
  atomAbortSignal,
  atomAction,
  atomComputationEffect,
  atomMountEffect,
  ComputationAbortedAtomError,
  createStore,
  deasync,
  dispatch,
  getDefaultStore,
  override,
  read,
  storeOf,
} from 'ionium/functions'
import * as standalone from 'ionium/standalone'
import { cell, deferred, ecosystem, idle, listen, log, logged, raise, store } from './support.js'
import { takeLog, thrownBy } from './support.js'

describe('stores', () => {
  test('each ecosystem has one, and a new store registers none', () => {
    expect(storeOf(ecosystem)).toBe(store)
    const { id } = createStore().read(ion('owner', ({ ecosystem }) => ({ id: ecosystem.id })))
    expect(getEcosystem(id)).toBeUndefined()
  })

  test("the default one is the default ecosystem's, and is wiped in place", () => {
    const [$a, before] = [cell(0), getDefaultStore()]
    dispatch($a)(1)
    expect(storeOf(getEcosystem('@@global')!)).toBe(before)
    getEcosystem('@@global')!.destroy()
    expect([getDefaultStore() === before, read($a)]).toEqual([true, 0])
  })
})

describe('mixed with keyed atoms', () => {
  test('an atom, an ion and a selector depend on a function atom, and mount it', () => {
    const $n = cell(1, 'n')
    const instances = [atom('a', () => read($n)), ion('b', () => read($n))].map(template =>
      ecosystem.getInstance(template as AnyAtomTemplate, []),
    )
    const cache = ecosystem.selectors.getCache(() => read($n))
    store.dispatch($n)(2)
    expect([...instances.map(each => each.getState()), cache.result]).toEqual([2, 2, 2])
    expect(takeLog()).toEqual(['+n'])

    for (const instance of instances) instance.destroy()
    ecosystem.selectors.destroyCache(cache)
    jest.runAllTimers()
    expect(takeLog()).toEqual(['-n'])
  })

  test('a function atom follows a keyed atom, and holds it only while mounted', () => {
    const stock = atom('stock', (count: number) => count, { ttl: 0 })
    const $double = () => read(stock, 1) * 2
    store.read($double)
    ecosystem.getInstance(stock, [1]).setState(2)
    expect([store.read($double), store.read(stock, 1)]).toEqual([4, 2])

    const listener = listen($double)
    ecosystem.getInstance(stock, [1]).setState(3)
    expect(listener).toHaveBeenCalledTimes(1)
    listener.clear()
    expect([ecosystem.find(stock, [1]), store.read($double)]).toEqual([undefined, 2])
  })

  test('a keyed write restarts a suspended generator that is not mounted', async () => {
    const page = atom('page', 1)
    const promise = store.read(function* () {
      if (read(page) === 1) yield deferred().promise
      return read(page)
    })
    ecosystem.getInstance(page).setState(2)
    expect(await promise).toBe(2)
  })

  test('a flush does evaluations, function-atom effects, listeners, then keyed effects', () => {
    const $n = cell(0)
    ecosystem.get(
      ion('keyed', () => (injectEffect(() => log('keyed effect'), [read($n)]), log('ion'))),
    )
    store.watch($n, () => log('listener'))
    listen(() => atomMountEffect(() => log('mount effect'), [read($n)]))
    takeLog()
    store.dispatch($n)(1)
    expect(takeLog()).toEqual(['ion', 'mount effect', 'listener', 'keyed effect'])
  })

  test('in a batch, reads are current, and effects, listeners and eager readers wait', () => {
    const $n = cell(0)
    const $double = () => (atomComputationEffect(() => log('effect')), read($n) * 2)
    ecosystem.get(ion('eager', () => log(`ion ${read($n)}`)))
    store.watch($double, () => log('listener'))
    takeLog()
    ecosystem.batch(() => {
      store.dispatch($n)(1)
      store.dispatch($n)(2)
      expect([store.read($double), takeLog()]).toEqual([4, []])
    })
    expect(takeLog()).toEqual(['ion 2', 'effect', 'listener'])
  })

  test('a read in an evaluation only computes, and effects follow in a microtask', async () => {
    const $a = cell(0, 'a')
    ecosystem.get(ion('reader', () => read($a)))
    expect(takeLog()).toEqual([])
    await Promise.resolve()
    expect(takeLog()).toEqual(['+a'])
  })

  test("an ion that lets a function atom's error escape throws to the writer, and recovers", () => {
    jest.spyOn(console, 'error').mockImplementation()
    const $n = cell(1)
    const $checked = () => read($n) || raise('zero')
    const reader = ecosystem.getInstance(ion('reader', () => read($checked)))
    expect(thrownBy(() => store.dispatch($n)(0))).toBe('zero')
    store.dispatch($n)(2)
    expect(reader.getState()).toBe(2)
  })

  test('keyed effects, their cleanups and callbacks use their own ecosystem', () => {
    const $where = () => 'real'
    ecosystem.addOverrides([override($where, () => 'fake')])
    const look = () => log(read($where))
    const instance = ecosystem.getInstance(
      atom('user', () => {
        injectEffect(() => (look(), look), [])
        return api(0).setExports({ look: injectCallback(look, []) })
      }),
    )
    instance.exports.look()
    instance.destroy()
    expect(takeLog()).toEqual(['fake', 'fake', 'fake'])
  })

  test('one batch over all four kinds of state evaluates an ion once', () => {
    const [keyed, $function, loose] = [atom('keyed', 0), cell(0), standalone.atom(0)]
    const events = standalone.createStore({ context: { n: 0 }, on: { bump: () => ({ n: 4 }) } })
    ecosystem.get(
      ion('all', ({ get }) =>
        log([get(keyed), read($function), loose.get(), events.get().context.n].join()),
      ),
    )
    standalone.batch(() => {
      ecosystem.getInstance(keyed).setState(1)
      store.dispatch($function)(2)
      loose.set(3)
      events.send({ type: 'bump' })
    })
    expect(takeLog()).toEqual(['0,0,0,0', '1,2,3,4'])
  })
})

describe('overrides', () => {
  const $rate = (currency: string) => currency.length
  const $price = () => read($rate, 'eur') * 10
  const fixed = override($rate, currency => (currency === 'eur' ? 1 : 0))

  test('can be given at creation, added, set and removed, and reads are current at once', () => {
    expect(storeOf(createEcosystem({ overrides: [fixed] })).read($price)).toBe(10)
    const prices = [
      () => ecosystem.addOverrides([fixed]),
      () => ecosystem.removeOverrides([fixed]),
      () => ecosystem.setOverrides([fixed]),
      () => ecosystem.removeOverrides([$rate]),
      () => ecosystem.setOverrides([override($rate, () => 2)]),
      () => ecosystem.setOverrides([]),
    ].map(change => (change(), store.read($price)))
    expect(prices).toEqual([10, 30, 10, 30, 20, 30])
    expect(() => override($rate, 1 as never)).toThrow(/two function atoms/)
  })

  test('a live one updates watchers and readers, in its own ecosystem only', async () => {
    const total = ion('total', () => read($price) + 1)
    const other = createEcosystem()
    for (const each of [ecosystem, other]) {
      each.get(total)
      storeOf(each).watch($rate, 'eur', () => log(`rate ${read($rate, 'eur')}`))
      storeOf(each).watch($price, () => log(`price ${read($price)}`))
    }
    ecosystem.addOverrides([fixed])
    await idle()
    expect(takeLog().sort()).toEqual(['price 10', 'rate 1'])
    expect([ecosystem.get(total), other.get(total)]).toEqual([11, 31])
  })

  test("drop the function's state, and clean up before the substitute sets up", () => {
    const $real = cell(0, 'real')
    const listener = listen($real)
    store.dispatch($real)(1)
    ecosystem.addOverrides([override($real, cell(5, 'fake'))])
    expect(store.read($real)).toBe(5)
    ecosystem.setOverrides([])
    expect(store.read($real)).toBe(0)
    listener.clear()
    expect(takeLog()).toEqual(['+real', '-real', '+fake', '-fake', '+real', '-real'])
  })

  test("abort the signals of the function's readers", () => {
    const $reader = () => (read($rate, 'eur'), atomAbortSignal())
    const signal = store.read($reader)
    ecosystem.addOverrides([fixed])
    expect(signal.aborted).toBe(true)
  })

  test('can break a cycle', () => {
    const $hen = (): number => read($egg)
    const $egg = (): number => read($hen) + 1
    expect(() => store.read($hen)).toThrow(/circular/)
    ecosystem.addOverrides([override($hen, () => 0)])
    expect(store.read($egg)).toBe(1)
  })

  test('answer a promise that is pending', async () => {
    function* $user() {
      yield deferred().promise
      return 'real'
    }
    const promise = store.read($user)
    ecosystem.addOverrides([override($user, async () => 'fake')])
    expect(await promise).toBe('fake')
  })
})

describe('reset', () => {
  test('drops all state and runs all cleanups, and watchers follow the new instances', () => {
    const [$idle, $watched] = [cell(0), cell(0, 'watched')]
    const $effect = () => atomComputationEffect(logged('effect'))
    store.read($effect)
    store.watch($watched, () => log(`heard ${read($watched)}`))
    for (const each of [$idle, $watched]) store.dispatch(each)(1)
    takeLog()
    ecosystem.reset()
    expect(takeLog()).toEqual(['-effect', '-watched', '+watched', 'heard 0'])
    expect(store.read($idle)).toBe(0)
  })

  test('gives a watched atom the new context', () => {
    const tenant = ion('tenant', ({ ecosystem }) => ecosystem.context?.tenant)
    const $tenant = () => read(tenant)
    listen($tenant)
    ecosystem.reset({ tenant: 'acme' })
    expect(store.read($tenant)).toBe('acme')
  })

  test('rejects a pending promise, and drops the dispatches that waited for it', async () => {
    const $a = jest.fn(function* () {
      atomAction(() => log('action'), [])
      yield Promise.resolve()
    })
    const promise = store.read($a)
    store.dispatch($a)()
    ecosystem.reset()
    await expect(promise).rejects.toThrow(ComputationAbortedAtomError)
    await idle()
    expect([takeLog(), $a.mock.calls.length]).toEqual([[], 1])
  })
})

test('destroying an ecosystem ends its watchers, so nothing mounts again', () => {
  listen(cell(0, 'a'))
  ecosystem.destroy()
  expect(takeLog()).toEqual(['+a', '-a'])
})

describe('on a server', () => {
  test('no mount effect runs, and function atoms are not dehydrated', () => {
    const [request, $n] = [createEcosystem({ ssr: true }), cell(1, 'n')]
    request.get(ion('keyed', () => read($n)))
    storeOf(request).watch($n, () => {})
    expect([takeLog(), request.dehydrate()]).toEqual([[], { keyed: 1 }])
  })

  test('settle waits for the generators that keyed atoms read', async () => {
    const request = createEcosystem({ ssr: true })
    function* $user() {
      yield idle()
      yield idle()
      return 'Ada'
    }
    request.get(ion('name', () => read(deasync($user)).result))
    await settle(request)
    expect(request.dehydrate()).toEqual({ name: 'Ada' })
  })
})
