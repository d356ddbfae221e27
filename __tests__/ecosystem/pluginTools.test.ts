import { atom, createEcosystem, createReducer, createStore, ion, ZeduxPlugin } from 'ionium'
import { injectEffect, injectStore } from 'ionium'
import type { AtomGetters, Ecosystem, Mod } from 'ionium'
import { atomAction, atomState, override, read, storeOf } from 'ionium/functions'

const countAtom = atom('count', 1)
const getDouble = ({ get }: AtomGetters) => get(countAtom) * 2
const doubleAtom = ion('double', getDouble)

let ecosystem: Ecosystem
let events: { payload: any; type: Mod }[]
const types = () => events.map(event => event.type)
const enable = (...initialMods: Mod[]) => ecosystem.registerPlugin(new ZeduxPlugin({ initialMods }))
const setCount = (count: number) => ecosystem.getInstance(countAtom).setState(count)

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

test.each(['flushFinished', 'stateWritten'] as const)(
  '%s has an action factory that a plugin listing the keys does not see',
  mod => {
    expect(ZeduxPlugin.actions[mod].type).toBe(mod)
    expect(Object.keys(ZeduxPlugin.actions)).not.toContain(mod)
  },
)

describe('stateWritten', () => {
  test('reports a write just before its stateChanged, and not what is derived from it', () => {
    ecosystem.get(doubleAtom)
    ecosystem.selectors.getCache(getDouble)
    enable('stateChanged', 'stateWritten')
    setCount(2)

    expect(types()).toEqual(['stateWritten', 'stateChanged', 'stateChanged', 'stateChanged'])
    const { instance, ...change } = events[0].payload
    expect(instance).toBe(ecosystem.find(countAtom))
    expect(change).toEqual({
      action: expect.objectContaining({ payload: 2 }),
      newState: 2,
      oldState: 1,
    })
  })

  test('reports a write to an ion, and a hydration', () => {
    const double = ecosystem.getInstance(doubleAtom)
    enable('stateWritten')
    ecosystem.hydrate({ count: 5 })
    double.setState(7)

    expect(events.map(({ payload }) => [payload.instance.id, payload.newState])).toEqual([
      ['count', 5],
      ['double', 7],
    ])
  })

  test('carries the action of a dispatch', () => {
    const reducer = createReducer(0).reduce('add', count => count + 1)
    const instance = ecosystem.getInstance(
      atom('tally', () => injectStore(() => createStore(reducer))),
    )
    enable('stateWritten')
    instance.dispatch({ type: 'add' })

    expect(events.map(({ payload }) => payload.action)).toEqual([{ type: 'add' }])
  })

  test('is silent about an equal value, and about what an atom writes while it evaluates', () => {
    const mirror = ion('mirror', ({ get }) => {
      const store = injectStore(0)
      store.setState(get(countAtom))
      return store
    })
    ecosystem.get(mirror)
    enable('stateWritten')
    setCount(1)
    setCount(2)

    expect(events.map(({ payload }) => payload.instance.id)).toEqual(['count'])
  })
})

describe('flushFinished', () => {
  test('comes once for a batch, after its evaluations, listeners and effects', () => {
    const seen: string[] = []
    const watcher = ion('watcher', ({ get }) => {
      const count = get(countAtom)
      injectEffect(() => void seen.push('effect'), [count])
      return count
    })
    ecosystem.getInstance(watcher).addDependent({ callback: () => seen.push('listener') })
    jest.runAllTimers()
    seen.length = 0
    enable('flushFinished')
    ecosystem.modBus.subscribe({ effects: () => seen.push('finished') })

    ecosystem.batch(() => [2, 3].forEach(setCount))
    expect(seen).toEqual(['listener', 'effect', 'finished'])
    expect(events[0].payload.ecosystem).toBe(ecosystem)
  })

  test('follows a first evaluation when the next flush comes', () => {
    enable('flushFinished')
    ecosystem.get(doubleAtom)
    expect(types()).toEqual([])
    jest.runAllTimers()
    expect(types()).toEqual(['flushFinished'])
  })

  test('is silent about an empty flush, and about another ecosystem', () => {
    const other = createEcosystem()
    enable('flushFinished')
    ecosystem.batch(() => {})
    other.getInstance(countAtom).setState(2)
    other.destroy()
    expect(types()).toEqual([])
  })

  test('comes even if an evaluation throws', () => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    ecosystem.get(ion('list', ({ get }) => new Array(get(countAtom))))
    enable('flushFinished')
    expect(() => setCount(-1)).toThrow('Invalid array length')
    expect(types()).toEqual(['flushFinished'])
  })

  test('comes again for what its own handler writes', () => {
    ecosystem.get(doubleAtom)
    enable('flushFinished')
    ecosystem.modBus.subscribe({ effects: () => setCount(10) })
    setCount(2)
    expect(types()).toEqual(['flushFinished', 'flushFinished'])
    expect(ecosystem.get(doubleAtom)).toBe(20)
  })
})

describe('resolveTemplate', () => {
  const resolveWith = (resolveTemplate: ZeduxPlugin['resolveTemplate']) => {
    const plugin = new ZeduxPlugin({ resolveTemplate })
    ecosystem.registerPlugin(plugin)
    return plugin
  }
  const tenAtom = atom('ten', 10)

  test('replaces the template of a lookup, in atoms too, until the plugin is removed', () => {
    const plugin = resolveWith(template => (template === countAtom ? tenAtom : undefined))
    expect(ecosystem.get(doubleAtom)).toBe(20)
    expect(ecosystem.get(countAtom)).toBe(10)
    ecosystem.unregisterPlugin(plugin)
    expect(ecosystem.get(countAtom)).toBe(1)
  })

  test('is asked at each lookup by template, and not at one by instance', () => {
    const double = ecosystem.getInstance(doubleAtom)
    const resolve = jest.fn()
    resolveWith(resolve)
    double.invalidate()
    ecosystem.getInstance(double)

    expect(resolve).toHaveBeenCalledTimes(1)
    expect(resolve.mock.calls[0][0]).toBe(countAtom)
    expect(resolve.mock.calls[0][1]).toBe(ecosystem)
  })

  test("gets the previous plugin's answer, and an override has the last word", () => {
    resolveWith(() => tenAtom)
    resolveWith(({ key }) => atom(`${key}s`, 0))
    ecosystem.addOverrides([atom('tens', 99)])
    expect(ecosystem.get(countAtom)).toBe(99)
  })

  test('adds no dependency to the atom that looks up', () => {
    const { get } = ecosystem.get(ion('getters', getters => getters))
    const ten = ecosystem.getInstance(tenAtom)
    resolveWith(() => void get(ten))
    ecosystem.get(doubleAtom)
    expect(ecosystem.viewGraph().double.dependencies.map(({ key }) => key)).toEqual(['count'])
  })

  test('leaves instanceReused with the template that was passed', () => {
    ecosystem.get(tenAtom)
    resolveWith(() => tenAtom)
    enable('instanceReused')
    ecosystem.get(countAtom)
    expect(events[0].payload.template).toBe(countAtom)
  })
})

describe('nodesOf and dependentsOf', () => {
  test('nodesOf lists instances, caches and mounted function atoms, with no plugin', () => {
    ecosystem.selectors.getCache(getDouble)
    storeOf(ecosystem).watch(
      function $mounted() {},
      () => {},
    )
    storeOf(ecosystem).read(function $unmounted() {})

    expect(ZeduxPlugin.nodesOf(ecosystem).map(({ id }) => id)).toEqual([
      'count',
      expect.stringContaining('getDouble'),
      expect.stringContaining('$mounted'),
    ])
  })

  test('dependentsOf lists dynamic, static and outside edges, oldest first', () => {
    const double = ecosystem.getInstance(doubleAtom)
    const holder = ecosystem.getInstance(
      ion('holder', ({ getInstance }) => getInstance(countAtom).id),
    )
    const count = ecosystem.getInstance(countAtom)
    count.addDependent({ operation: 'log' })

    const edges = ZeduxPlugin.dependentsOf(count)
    expect(edges.map(({ edge }) => [edge.operation, edge.flags])).toEqual([
      ['get', 0],
      ['getInstance', 4],
      ['log', 3],
    ])
    expect(edges.map(({ dependent }) => dependent)).toEqual([double, holder, expect.any(String)])
    expect(edges.every(({ dependency }) => dependency === count)).toBe(true)
  })

  test('dependentsOf gives the very edge that edgeCreated reported', () => {
    enable('edgeCreated')
    ecosystem.get(doubleAtom)
    const [{ edge }] = ZeduxPlugin.dependentsOf(ecosystem.getInstance(countAtom))
    expect(edge).toBe(events[0].payload.edge)
  })
})

test("a template's definition is its factory or its value", () => {
  expect(countAtom.definition).toBe(1)
  expect(doubleAtom.definition).toBe(getDouble)
  expect(countAtom.override(2).definition).toBe(2)
})

describe('function atoms', () => {
  function $level(start: number) {
    const [level, setLevel] = atomState(start)
    atomAction(setLevel, [])
    return level
  }
  const $label = () => `level ${read($level, 3)}`

  test('a mounted one is reported like a cache, with its function as atom', () => {
    const store = storeOf(ecosystem)
    store.watch($level, 3, () => {})
    enable('evaluationFinished', 'stateChanged', 'stateWritten')
    store.dispatch($level, 3)(4)
    store.read($level, 3)

    expect(types()).toEqual(['stateChanged', 'evaluationFinished'])
    const { cache, newState, oldState } = events[0].payload
    expect([cache.atom, cache.args, cache.result, oldState, newState]).toEqual([
      $level,
      [3],
      4,
      3,
      4,
    ])
    expect(events[1].payload.node).toBe(cache)
  })

  test('it is Active while mounted and Stale after, and its edges come and go with that', () => {
    enable('edgeCreated', 'edgeRemoved', 'statusChanged')
    const take = () =>
      events
        .splice(0)
        .filter(({ payload }) => (payload.node ?? payload.dependency).atom === $level)
        .map(({ payload, type }) => payload.newStatus ?? type)
        .sort()

    const watcher = storeOf(ecosystem).watch($label, () => {})
    expect(take()).toEqual(['Active', 'edgeCreated'])
    watcher.clear()
    expect(take()).toEqual(['Stale', 'edgeRemoved'])
  })

  test('one that is only read is not reported', () => {
    enable('edgeCreated', 'evaluationFinished', 'stateChanged', 'statusChanged')
    expect(storeOf(ecosystem).read($label)).toBe('level 3')
    expect(events).toEqual([])
  })

  test('an overridden one still has the real function as atom', () => {
    ecosystem.addOverrides([override($label, () => 'fake')])
    storeOf(ecosystem).watch($label, () => {})
    const [{ atom, result }] = ZeduxPlugin.nodesOf(ecosystem) as any[]
    expect([atom, result]).toEqual([$label, 'fake'])
  })
})
