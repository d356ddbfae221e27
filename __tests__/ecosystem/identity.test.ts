import {
  atom,
  AtomTemplate,
  createEcosystem,
  getEcosystem,
  ion,
  wipe,
  ZeduxPlugin,
  type AtomGenerics,
  type Ecosystem,
} from 'ionium'
import { collectGarbage } from '../support/collectGarbage.js'

afterEach(wipe)

const echo = atom('echo', (...params: unknown[]) => JSON.stringify(params))

test("a subclass's ids decide which params share an instance, whatever the params are", () => {
  let tenant = 'a'
  class PerTenant extends AtomTemplate<AtomGenerics> {
    override getInstanceId(_: Ecosystem, params?: unknown[]) {
      return `${this.key}@${tenant}:${params?.[0]}`
    }
  }
  const ecosystem = createEcosystem()
  const inbox = new PerTenant('inbox', () => tenant)
  const reader = ecosystem.getInstance(
    ion('reader', ({ get }) => [get(inbox, [1]), get(inbox as never)]),
  )

  tenant = 'b'
  reader.invalidate()
  expect(reader.getState()).toEqual(['b', 'b'])
})

test('an object param that has been mutated finds another instance', () => {
  const ecosystem = createEcosystem()
  const filter = { done: false }
  ecosystem.get(echo, [1, filter])

  filter.done = true
  expect(ecosystem.get(echo, [1, filter])).toBe('[1,{"done":true}]')
})

test('an instance is not found once destroyed, though its params array has been mutated', () => {
  const ecosystem = createEcosystem()
  const params = [1]
  const first = ecosystem.getInstance(echo, params)
  const neighbour = ecosystem.getInstance(echo, [2])

  params[0] = 2
  first.destroy()
  expect(ecosystem.getInstance(echo, [1]).status).toBe('Active')
  expect(ecosystem.getInstance(echo, [2])).toBe(neighbour)
})

test('a destroyed family member can be collected', async () => {
  const ecosystem = createEcosystem()
  const member = new WeakRef(ecosystem.getInstance(echo, ['row', 1]))
  ecosystem.get(echo, ['row', 2])

  member.deref()!.destroy()
  await collectGarbage()
  expect(member.deref()).toBeUndefined()
  expect(Object.keys(ecosystem.findAll())).toEqual(['echo-["row",2]'])
})

test('ids ignore the order of a set, and tell nested numbers apart that JSON would not', () => {
  const ecosystem = createEcosystem()
  const idOf = (param: unknown) => echo.getInstanceId(ecosystem, [param])

  expect(idOf(new Set([1, 2]))).toBe(idOf(new Set([2, 1])))
  expect(new Set([NaN, Infinity, null].map(limit => idOf({ limit }))).size).toBe(3)
})

test('a getter that is given a destroyed cache finds its successor', () => {
  const ecosystem = createEcosystem()
  const count = atom('count', 1)
  const cache = ecosystem.selectors.getCache(({ get }) => get(count) * 2)
  const reader = ecosystem.getInstance(ion('reader', ({ select }) => select(cache)))

  ecosystem.selectors.destroyCache(cache, [], true)
  ecosystem.getInstance(count).setState(2)
  expect(reader.getState()).toBe(4)
  expect(ecosystem.selectors.getCache(cache)).toBe(cache)
})

test('destroying one ecosystem leaves the others registered', () => {
  const [first, second] = [createEcosystem(), createEcosystem()]
  first.destroy()
  expect([getEcosystem(first.id), getEcosystem(second.id)]).toEqual([undefined, second])
})

test("a plugin's action factories keep their identity", () => {
  expect(ZeduxPlugin.actions.stateChanged).toBe(ZeduxPlugin.actions.stateChanged)
})

test.each(['dispatch', 'setState', 'setStateDeep'] as const)(
  "an instance's %s can be replaced, as a test double would",
  method => {
    const instance = createEcosystem().getInstance(atom('plain', {}))
    const double = jest.fn()
    instance[method] = double
    expect(instance[method]).toBe(double)
  },
)
