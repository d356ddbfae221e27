import { api, atom, createEcosystem, injectEffect, injectPromise, ion } from 'ionium'
import type { AnyAtomTemplate, AtomGetters, Ecosystem } from 'ionium'
import { hotReload } from 'ionium/devtools'
import { read } from 'ionium/functions'

const countAtom = atom('count', 1)
const double = () => ion('scaled', ({ get }) => get(countAtom) * 2)
const triple = () => ion('scaled', ({ get }) => get(countAtom) * 3)

let ecosystem: Ecosystem
beforeEach(() => {
  jest.useFakeTimers()
  ecosystem = createEcosystem()
  ecosystem.registerPlugin(hotReload())
})
afterEach(() => {
  ecosystem.destroy()
  jest.useRealTimers()
})

test('an edited factory takes over, dependents follow, and other atoms keep their state', () => {
  const old = double()
  const label = ecosystem.getInstance(ion('label', ({ get }) => `is ${get(old)}`))
  ecosystem.getInstance(countAtom).setState(5)

  expect(ecosystem.get(triple())).toBe(15)
  expect(label.getState()).toBe('is 15')
})

test('an edit that is first met inside an evaluation takes effect there', () => {
  let imported = double()
  const label = ecosystem.getInstance(ion('label', ({ get }) => `is ${get(imported)}`))
  imported = triple()
  label.invalidate()
  expect(label.getState()).toBe('is 3')
})

test('a new template with the same text keeps its instance', () => {
  const instance = ecosystem.getInstance(double())
  expect(ecosystem.getInstance(double())).toBe(instance)
})

test('an initial value is compared by its contents', () => {
  const define = (tag: string) => {
    const value = { at: new Date(0), self: {}, tags: new Map([[{ id: 1 }, new Set([tag])]]) }
    return atom('value', Object.assign(value, { self: value }))
  }
  const instance = ecosystem.getInstance(define('a'))

  expect(ecosystem.getInstance(define('a'))).toBe(instance)
  expect(ecosystem.getInstance(define('b'))).not.toBe(instance)
})

test('every instance of the key is rebuilt, cleanups first', () => {
  const log: string[] = []
  const old = atom('room', (id: string) => injectEffect(() => () => log.push(`leave ${id}`), []))
  ecosystem.get(old, ['a'])
  ecosystem.get(old, ['b'])
  jest.runAllTimers()

  ecosystem.get(
    atom('room', (id: string) => log.push(`build ${id}`)),
    ['a'],
  )
  expect(log).toEqual(['leave a', 'leave b', 'build a'])
})

test("a stale importer's template does not switch it back, but undoing the edit does", () => {
  const old = double()
  ecosystem.get(old)
  const edited = ecosystem.getInstance(triple())

  expect(ecosystem.getInstance(old)).toBe(edited)
  edited.destroy()
  expect(ecosystem.get(old)).toBe(3)
  expect(ecosystem.get(double())).toBe(2)
})

test('an override stays in force, and the edit applies once it is removed', () => {
  const old = double()
  ecosystem.addOverrides([old.override(() => 0)])
  const fake = ecosystem.getInstance(old)

  expect(ecosystem.getInstance(triple())).toBe(fake)
  ecosystem.removeOverrides(['scaled'])
  expect(ecosystem.getInstance(fake).getState()).toBe(3)
  expect(ecosystem.get(old)).toBe(3)
})

test('it knows the instances that came before it, and keeps ecosystems apart', () => {
  const plugin = hotReload()
  const old = double()
  const [edited, untouched] = [createEcosystem(), createEcosystem()]
  for (const each of [edited, untouched]) {
    each.get(old)
    each.registerPlugin(plugin)
  }

  expect(edited.get(triple())).toBe(3)
  expect(untouched.get(old)).toBe(2)
})

describe('an edit that only unedited atoms read', () => {
  /** Each call stands for one load of the edited module and of those that import it. */
  function load(rate: number, define: (rate: number) => (getters: AtomGetters) => number) {
    const readRate = define(rate)
    const quantity = atom('quantity', () => 1)
    const net = ion('net', getters => getters.get(quantity) * readRate(getters))
    const note = ion('note', ({ get }) => `of ${get(quantity)}`)
    return { note, quantity, total: ion('total', ({ get }) => (get(note), get(net))) }
  }
  const through = (template: AnyAtomTemplate) => (getters: AtomGetters) => getters.get(template)

  test.each<[string, Parameters<typeof load>[1]]>([
    ['a value', rate => through(atom('rate', rate))],
    ['a constant that a factory uses', rate => through(atom('rate', () => rate))],
    [
      'a method of a service',
      rate => {
        const service = atom('service', { rate: () => rate })
        return ({ get }) => get(service).rate()
      },
    ],
    ['a function', rate => () => rate],
    ['a selector', rate => getters => getters.select(() => rate)],
    ['a function atom', rate => () => read(() => rate)],
  ])('applies when it is to %s, and what was written stays', (_, define) => {
    const before = load(10, define)
    const total = ecosystem.getInstance(before.total)
    ecosystem.getInstance(before.quantity).setState(3)
    ecosystem.getInstance(before.note).setState('by hand')

    for (const rate of [20, 30]) {
      const after = load(rate, define)
      expect(ecosystem.getInstance(after.total)).toBe(total)
      expect([total.getState(), ecosystem.get(after.note)]).toEqual([3 * rate, 'by hand'])
    }
  })
})

test('a reloaded atom keeps its injectors and an equal state, and takes its new config', () => {
  const effect = jest.fn()
  const define = (ttl?: number) => atom('rows', () => (injectEffect(effect, []), [1]), { ttl })
  const instance = ecosystem.getInstance(define())
  const rows = instance.getState()

  expect(ecosystem.get(define(0))).toBe(rows)
  jest.runAllTimers()
  instance.addDependent()()
  expect([effect.mock.calls.length, instance.status]).toEqual([1, 'Destroyed'])
})

test('a template that is made anew for each lookup soon stops running again', () => {
  let runs = 0
  for (let lookups = 0; lookups < 100; lookups++) ecosystem.get(atom('inline', () => ++runs))
  expect(runs).toBeLessThan(10)
})

test('a query shows its data until the answer of its edited helper comes', async () => {
  const define = (load: () => Promise<number>) => atom('remote', () => api(load()))
  const instance = ecosystem.getInstance(define(async () => 1))
  await instance.promise

  expect(ecosystem.get(define(async () => 2)).data).toBe(1)
  await instance.promise
  expect(instance.getState().data).toBe(2)
})

test('what was written to an ion outlasts the reload of an unedited atom that it reads', () => {
  function load() {
    const prices = ion('prices', ({ get }) => new Map([['tea', get(countAtom)]]))
    const quote = ion('quote', ({ get }) => ({ price: get(prices).get('tea') }))
    return { quote, total: ion('total', ({ get }) => get(prices).size * get(quote).price) }
  }
  const old = load()
  const total = ecosystem.getInstance(old.total)
  ecosystem.getInstance(old.quote).setState({ price: 7 })

  ecosystem.get(load().total)
  jest.runAllTimers()

  expect(total.getState()).toBe(7)
})

test('a reload does not fetch what a snapshot has answered', () => {
  const fetchUser = jest.fn(async () => 'Grace')
  const config = { dataOnly: true, hydrate: true, runOnHydrate: false } as const
  const load = () => atom('user', () => injectPromise(fetchUser, [], config))
  ecosystem.hydrate({ user: 'Ada' })
  ecosystem.get(load())

  expect(ecosystem.get(load())).toBe('Ada')
  expect(fetchUser).not.toHaveBeenCalled()
})
