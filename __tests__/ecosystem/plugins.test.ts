import { atom, createEcosystem, injectStore, ion, ZeduxPlugin, zeduxTypes } from 'ionium'
import type { AtomGetters, Ecosystem, Mod } from 'ionium'

const countAtom = atom('count', 1)
const getDouble = ({ get }: AtomGetters) => get(countAtom) * 2
const doubleAtom = ion('double', getDouble)

let ecosystem: Ecosystem
let events: { payload: any; type: Mod }[]
const payloads = () => events.map(event => event.payload)
const setCount = (count: number) => ecosystem.getInstance(countAtom).setState(count)

function enable(...initialMods: Mod[]) {
  const plugin = new ZeduxPlugin({ initialMods })
  ecosystem.registerPlugin(plugin)
  return plugin
}

/** Takes the status and edge events so far, one line each. */
const takeLines = () =>
  events.splice(0).map(({ payload, type }) => {
    if (type === 'statusChanged')
      return `${payload.node.id} ${payload.oldStatus}>${payload.newStatus}`
    return `${type} ${payload.dependent.id ?? 'external'}>${payload.dependency.id}`
  })

beforeEach(() => {
  jest.useFakeTimers()
  ecosystem = createEcosystem()
  events = []
  ecosystem.modBus.subscribe({ effects: ({ action }) => events.push(action as any) })
})
afterEach(() => {
  ecosystem.destroy()
  jest.useRealTimers()
})

describe('registration', () => {
  test('there is an action factory for each mod, and a plugin wants none by default', () => {
    const mods = Object.keys(ZeduxPlugin.actions).sort()
    const types = Object.values(ZeduxPlugin.actions).map(factory => factory.type)

    expect(types).toEqual(Object.keys(ZeduxPlugin.actions))
    expect(mods.join(' ')).toBe(
      'ecosystemWiped edgeCreated edgeRemoved evaluationFinished instanceReused stateChanged statusChanged',
    )
    expect(new ZeduxPlugin().modStore.getState()).toEqual([])
  })

  test('registerEcosystem runs once, before the mods come on, and is cleaned up once', () => {
    const cleanup = jest.fn()
    const registerEcosystem = jest.fn((target: Ecosystem) => {
      target.get(countAtom)
      return cleanup
    })
    const plugin = new ZeduxPlugin({ initialMods: ['statusChanged'], registerEcosystem })
    ecosystem.registerPlugin(plugin)
    ecosystem.registerPlugin(plugin)
    expect(registerEcosystem.mock.calls.map(([target]) => target.id)).toEqual([ecosystem.id])

    ecosystem.unregisterPlugin(plugin)
    ecosystem.unregisterPlugin(plugin)
    ecosystem.get(doubleAtom)
    expect(cleanup).toHaveBeenCalledTimes(1)
    expect(events).toEqual([])
  })

  test('a mod is on while any registered plugin lists it', () => {
    const [first, second] = [enable('stateChanged'), enable('stateChanged')]
    setCount(2)
    ecosystem.unregisterPlugin(first)
    ecosystem.unregisterPlugin(new ZeduxPlugin({ initialMods: ['stateChanged'] }))
    setCount(3)
    ecosystem.unregisterPlugin(second)
    setCount(4)

    expect(payloads().map(payload => payload.newState)).toEqual([2, 3])
    expect(ecosystem.modBus.getState()).toBeUndefined()
  })

  test('mods follow the modStore for as long as the plugin is registered', () => {
    const plugin = enable()
    setCount(2)
    plugin.modStore.setState(['stateChanged'])
    setCount(3)
    plugin.modStore.setState([])
    setCount(4)
    ecosystem.unregisterPlugin(plugin)
    plugin.modStore.setState(['stateChanged'])
    setCount(5)

    expect(payloads().map(payload => payload.newState)).toEqual([3])
  })

  test('plugins outlive a wipe, and hear of the last one before destroy removes them', () => {
    const log: unknown[] = []
    const plugin = new ZeduxPlugin({
      initialMods: ['ecosystemWiped'],
      registerEcosystem: ({ modBus }) => {
        modBus.subscribe({ effects: () => log.push(ecosystem.viewGraph()) })
        return () => log.push('removed')
      },
    })
    ecosystem.registerPlugin(plugin)
    ecosystem.selectors.getCache(getDouble)
    ecosystem.wipe()
    ecosystem.destroy()
    ecosystem.wipe()

    expect(log).toEqual([{}, {}, 'removed'])
    expect(events[0]).toEqual({ payload: { ecosystem }, type: 'ecosystemWiped' })
  })
})

describe('mods', () => {
  test('statusChanged reports each transition of an instance, and two for a cache', () => {
    enable('statusChanged')
    const count = ecosystem.getInstance(atom('count', 1, { ttl: 10 }))
    count.addDependent()()
    const cache = ecosystem.selectors.getCache(getDouble)
    ecosystem.selectors.addDependent(cache)()
    jest.runAllTimers()
    const lines = takeLines()

    expect(lines.filter(line => line.startsWith('count'))).toEqual([
      'count Initializing>Active',
      'count Active>Stale',
      'count Stale>Active',
      'count Active>Stale',
      'count Stale>Destroyed',
    ])
    expect(lines.filter(line => !line.startsWith('count'))).toEqual([
      `${cache.id} Initializing>Active`,
      `${cache.id} Active>Destroyed`,
    ])
  })

  test('the state is readable when a node turns Active', () => {
    const states: unknown[] = []
    enable('statusChanged')
    ecosystem.modBus.subscribe({
      effects: ({ action: { payload } }) =>
        states.push(payload.node.result ?? payload.node.getState()),
    })
    ecosystem.selectors.getCache(getDouble)

    expect(states).toEqual([1, 2])
  })

  test('stateChanged reports changes after the first value, before dependents evaluate', () => {
    enable('stateChanged')
    const heard: number[] = []
    const cache = ecosystem.selectors.getCache(({ get }) => {
      heard.push(events.length)
      return get(doubleAtom) + 1
    })
    const [count, double] = [ecosystem.getInstance(countAtom), ecosystem.getInstance(doubleAtom)]
    count.setState(2, 'click')
    const action = { meta: 'click', payload: 2, type: zeduxTypes.hydrate }
    const anyAction = expect.objectContaining({ payload: 4 })

    expect(heard).toEqual([0, 2])
    expect(payloads()).toEqual([
      { action, instance: count, newState: 2, oldState: 1, reasons: [] },
      { action: anyAction, instance: double, newState: 4, oldState: 2, reasons: expect.any(Array) },
      {
        cache,
        newState: 5,
        oldState: 3,
        reasons: [expect.objectContaining({ sourceId: 'double' })],
      },
    ])
  })

  test('stateChanged reports a write to a store that an atom returned', () => {
    enable('stateChanged')
    ecosystem.getInstance(atom('form', () => injectStore({ age: 1 }))).setStateDeep({ age: 2 })

    expect(payloads()).toMatchObject([
      { action: { type: zeduxTypes.merge }, newState: { age: 2 }, oldState: { age: 1 } },
    ])
  })

  test('edge events describe the edge, and a kept edge reports nothing', () => {
    const callback = () => {}
    enable('edgeCreated', 'edgeRemoved')
    const double = ecosystem.getInstance(doubleAtom)
    const holder = ecosystem.getInstance(ion('holder', ({ getInstance }) => getInstance(double).id))
    const remove = double.addDependent({ callback, operation: 'audit' })
    setCount(2)
    holder.invalidate()
    remove()
    const createdAt = expect.any(Number)
    const external = { callback, createdAt, flags: 3, operation: 'audit' }
    const key = payloads()[2].dependent

    expect(typeof key).toBe('string')
    expect(
      events.map(({ payload: p, type }) => [type, p.dependency.id, p.dependent, p.edge]),
    ).toEqual([
      ['edgeCreated', 'count', double, { createdAt, flags: 0, operation: 'get' }],
      ['edgeCreated', 'double', holder, { createdAt, flags: 4, operation: 'getInstance' }],
      ['edgeCreated', 'double', key, external],
      ['edgeRemoved', 'double', key, external],
    ])
  })

  test('evaluationFinished times every evaluation, nested and failed ones included', () => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    let now = 100
    jest.spyOn(performance, 'now').mockImplementation(() => now)
    enable('evaluationFinished')
    const slowAtom = atom('slow', () => (now += 5))
    const cache = ecosystem.selectors.getCache(({ get }) => get(slowAtom) + (now += 2))
    ecosystem.getInstance(slowAtom).invalidate()
    expect(() => ecosystem.get(atom('broken', () => JSON.parse('{')))).toThrow()

    expect(payloads().map(({ node, time }) => [node.id, time])).toEqual([
      ['slow', 5],
      [cache.id, 7],
      ['slow', 5],
      [cache.id, 2],
      ['broken', 0],
    ])
  })

  test('instanceReused reports lookups by template, with the template that was passed', () => {
    enable('instanceReused')
    const namesake = countAtom.override(9)
    const instance = ecosystem.getInstance(countAtom)
    ecosystem.getInstance(instance)
    ecosystem.get(namesake)
    ecosystem.getInstance(doubleAtom).invalidate()

    expect(payloads().map(payload => payload.instance === instance)).toEqual([true, true, true])
    expect(payloads().map(payload => payload.template)).toEqual([namesake, countAtom, countAtom])
  })
})

describe('order', () => {
  const unitAtom = atom('unit', 'kg', { ttl: 0 })
  const labelAtom = ion('label', ({ get }) => get(unitAtom) + get(countAtom))

  beforeEach(() => void enable('edgeCreated', 'edgeRemoved', 'statusChanged'))

  test('a new node is Active after its new dependencies, and before its edges', () => {
    ecosystem.get(labelAtom)

    expect(takeLines()).toEqual([
      'unit Initializing>Active',
      'count Initializing>Active',
      'label Initializing>Active',
      'edgeCreated label>unit',
      'edgeCreated label>count',
    ])
  })

  test('a destroyed node comes first, then each edge with what it did to the dependency', () => {
    const label = ecosystem.getInstance(labelAtom)
    label.addDependent()()
    takeLines()
    label.destroy()

    expect(takeLines()).toEqual([
      'label Stale>Destroyed',
      'edgeRemoved label>unit',
      'unit Active>Stale',
      'unit Stale>Destroyed',
      'edgeRemoved label>count',
      'count Active>Stale',
    ])
  })

  test('edges to a force-destroyed node are not reported removed, only created again', () => {
    ecosystem.get(labelAtom)
    takeLines()
    ecosystem.findAll().count.destroy(true)
    jest.runAllTimers()

    expect(takeLines()).toEqual([
      'count Active>Destroyed',
      'count Initializing>Active',
      'edgeCreated label>count',
    ])
  })
})
