import { type AtomGetters, createEcosystem, ion, atom as keyedAtom, wipe } from 'ionium'
import { atom, batch, createStore } from 'ionium/standalone'
import { collectGarbage } from '../support/collectGarbage.js'
import { raise } from './support.js'

afterEach(wipe)

test('an unwatched computed atom that reads through the getters follows an override', () => {
  const ecosystem = createEcosystem()
  const rateAtom = keyedAtom('rate', 1)
  const { get } = ecosystem.get(ion('getters', getters => getters))
  const rate = atom(() => get(rateAtom))

  expect(rate.get()).toBe(1)
  ecosystem.addOverrides([rateAtom.override(2)])
  expect(rate.get()).toBe(2)
})

describe.each([false, true])('in an ecosystem with ssr: %s', ssr => {
  test('a keyed atom, an ion and a selector depend on the standalone atoms that they read', () => {
    const rate = atom(2)
    const double = atom(() => rate.get() * 2)
    const ecosystem = createEcosystem({ ssr })
    const keyed = ecosystem.getInstance(keyedAtom('keyed', () => rate.get()))
    const derived = ecosystem.getInstance(ion('derived', () => double.get()))
    const select = (_: AtomGetters) => double.get() + 1
    const selected = ecosystem.getInstance(ion('selected', getters => getters.select(select)))

    rate.set(5)
    expect([keyed, derived, selected].map(each => each.getState())).toEqual([5, 10, 11])
  })

  test('a computed atom that stays the same evaluates no keyed reader', () => {
    const count = atom(1)
    const isOdd = atom(() => count.get() % 2 === 1)
    const factory = jest.fn(() => isOdd.get())
    createEcosystem({ ssr }).get(keyedAtom('reader', factory))

    count.set(3)
    expect(factory).toHaveBeenCalledTimes(1)
  })

  test('one batch of keyed, standalone and store writes evaluates an ion once', () => {
    const hours = keyedAtom('hours', 1)
    const rate = atom(10)
    const tips = createStore({ context: 0, on: { add: sum => sum + 1 } })
    const evaluate = jest.fn(({ get }: AtomGetters) => get(hours) * rate.get() + tips.get().context)
    const ecosystem = createEcosystem({ ssr })
    ecosystem.get(ion('pay', evaluate))

    batch(() => {
      ecosystem.getInstance(hours).setState(2)
      rate.set(20)
      tips.trigger.add()
    })
    expect(evaluate.mock.results.map(({ value }) => value)).toEqual([10, 41])
  })

  test('an ion is current in a batch', () => {
    const rate = atom(1)
    const pay = ion('pay', () => rate.get() * 10)
    const ecosystem = createEcosystem({ ssr })
    ecosystem.get(pay)
    const seen = ecosystem.batch(() => {
      rate.set(2)
      return ecosystem.get(pay)
    })
    expect(seen).toBe(20)
  })

  test("an ion is current in the atom's listeners", () => {
    const rate = atom(1)
    const pay = ion('pay', () => rate.get() * 10)
    const ecosystem = createEcosystem({ ssr })
    const seen: number[] = []
    rate.subscribe(() => seen.push(ecosystem.get(pay)))
    ecosystem.get(pay)
    rate.set(2)
    expect(seen).toEqual([20])
  })

  test("an ion that lets a computed atom's error escape throws to the writer, and recovers", () => {
    const rate = atom(1)
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const checked = atom(() => rate.get() || raise('no rate'))
    const pay = createEcosystem({ ssr }).getInstance(ion('pay', () => checked.get()))
    expect(() => rate.set(0)).toThrow('no rate')
    rate.set(3)
    expect(pay.getState()).toBe(3)
  })
})

test('a computed atom goes back to being lazy when the keyed atom that read it is destroyed', () => {
  const rate = atom(1)
  const compute = jest.fn(() => rate.get())
  const computed = atom(compute)
  createEcosystem()
    .getInstance(keyedAtom('pay', () => computed.get()))
    .destroy()
  rate.set(2)
  expect(compute).toHaveBeenCalledTimes(1)
})

test("a module-level atom updates a request's ecosystem, and does not keep it alive", async () => {
  const rate = atom(1)
  const double = atom(() => rate.get() * 2)
  const pay = ion('pay', () => rate.get() + double.get())
  const serve = () => {
    const ecosystem = createEcosystem({ ssr: true })
    ecosystem.get(pay)
    return ecosystem
  }
  const open = serve().getInstance(pay)
  const finished = new WeakRef(serve())

  await collectGarbage()
  expect(finished.deref()).toBeUndefined()
  rate.set(2)
  expect(open.getState()).toBe(6)
})

test("a computed atom goes back to sleep once the requests' ecosystems have been collected", async () => {
  const count = atom(0)
  const derive = jest.fn(() => count.get())
  const mirror = atom(derive)
  const serve = () => void createEcosystem({ ssr: true }).get(keyedAtom('reader', mirror.get))
  serve()
  await collectGarbage()

  count.set(1)
  derive.mockClear()
  count.set(2)
  expect(derive).not.toHaveBeenCalled()
})
