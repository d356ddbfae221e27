import {
  api,
  atom,
  createEcosystem,
  createStore,
  injectAtomInstance,
  injectRef,
  injectSelf,
  injectStore,
  ion,
  Store,
  zeduxTypes,
  type AnyAtomInstance,
  type Ecosystem,
} from 'ionium'

beforeAll(() => jest.useFakeTimers())

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

const count = atom('count', 0)

describe('an instance', () => {
  test('is created by the first lookup, and knows where it came from', () => {
    const factory = jest.fn((name: string) => `Hello, ${name}`)
    const greeting = atom('greeting', factory)
    expect(factory).not.toHaveBeenCalled()

    const instance = ecosystem.getInstance(greeting, ['Ada'])

    expect(ecosystem.getInstance(greeting, ['Ada'])).toBe(instance)
    expect(factory.mock.calls).toEqual([['Ada']])
    expect(instance.ecosystem).toBe(ecosystem)
    expect(instance.template).toBe(greeting)
    expect([instance.id, instance.params, instance.getState()]).toEqual([
      'greeting-["Ada"]',
      ['Ada'],
      'Hello, Ada',
    ])
  })

  test('is Initializing, with no store, exports or promise, until its first evaluation ends', () => {
    let seen: unknown[] = []
    const template = atom('template', () => {
      const { exports, promise, status, store } = injectSelf() as AnyAtomInstance
      seen = [status, store, exports, promise]
      return api(1).setExports({}).setPromise(Promise.resolve())
    })

    expect(ecosystem.getInstance(template).status).toBe('Active')
    expect(seen).toEqual(['Initializing', undefined, undefined, undefined])
  })

  test('gives its state so far while it re-evaluates', () => {
    const runningTotal = ion('runningTotal', ({ get }): number => {
      const self = injectSelf() as AnyAtomInstance
      return get(count) + (self.status === 'Initializing' ? 0 : self.getState())
    })
    const instance = ecosystem.getInstance(runningTotal)

    ecosystem.getInstance(count).setState(2)
    ecosystem.getInstance(count).setState(3)

    expect(instance.getState()).toBe(5)
  })

  test('has setters that work detached, and return the new state', () => {
    const instance = ecosystem.getInstance(atom('point', { x: 0, y: 0 }))
    const { dispatch, setState, setStateDeep } = instance

    expect(setState({ x: 1, y: 1 })).toEqual({ x: 1, y: 1 })
    expect(setState(point => ({ ...point, x: 2 }))).toEqual({ x: 2, y: 1 })
    expect(setStateDeep({ y: 3 })).toEqual({ x: 2, y: 3 })
    expect(dispatch({ payload: { x: 4 }, type: zeduxTypes.merge })).toEqual({ x: 4, y: 3 })
    expect(instance.store.getState()).toBe(instance.getState())
  })

  test('passes meta on to its store', () => {
    const instance = ecosystem.getInstance(count)
    const metas: unknown[] = []
    instance.store.subscribe((_next, _previous, action: any) => metas.push(action.meta))

    instance.setState(1, 'set')
    instance.setStateDeep(2, 'merged')

    expect(metas).toEqual(['set', 'merged'])
  })

  test('reports an updater that throws, and keeps its state', () => {
    const instance = ecosystem.getInstance(count)
    const cause = new Error('declined')
    const updater = () => {
      throw cause
    }

    expect(() => instance.setState(updater)).toThrow(
      expect.objectContaining({
        cause,
        message: expect.stringContaining('error while running a state setter'),
      }),
    )
    expect(instance.getState()).toBe(0)
  })

  test('re-evaluates when invalidated, and shows the reasons during and after', () => {
    const during: unknown[] = []
    const instance = ecosystem.getInstance(
      atom('traced', () => during.push([...injectSelf().nextReasons])),
    )
    const external = { operation: 'invalidate', sourceType: 'External', type: 'cache invalidated' }
    const custom = { operation: 'refresh', sourceType: 'Injector', type: 'cache invalidated' }

    instance.invalidate()
    expect([instance.nextReasons, instance.prevReasons]).toEqual([[], [external]])

    ecosystem.batch(() => {
      instance.invalidate('refresh', 'Injector')
      expect([instance.nextReasons, instance.prevReasons]).toEqual([[custom], [external]])
    })
    expect(during).toEqual([[], [external], [custom]])
  })

  test('of a plain value goes back to that value when invalidated', () => {
    const instance = ecosystem.getInstance(count)
    instance.setState(5)

    instance.invalidate()

    expect(instance.getState()).toBe(0)
  })
})

describe('addDependent', () => {
  test('reports changes with the state and a reason, until it is removed', () => {
    const instance = ecosystem.getInstance(count)
    const callback = jest.fn()
    const remove = instance.addDependent({ callback })

    instance.setState(1)
    remove()
    instance.setState(2)

    const reason = {
      newState: 1,
      oldState: 0,
      operation: 'addDependent',
      sourceId: 'count',
      type: 'state changed',
    }
    expect(callback.mock.calls).toEqual([['Updated', 1, expect.objectContaining(reason)]])
  })

  test('reports a new promise, under its own operation name', () => {
    const instance = ecosystem.getInstance(
      atom('loader', () => api(1).setPromise(Promise.resolve())),
    )
    const callback = jest.fn()
    instance.addDependent({ callback, operation: 'spinner' })

    instance.invalidate()

    expect(callback.mock.calls).toEqual([
      ['Updated', 1, expect.objectContaining({ operation: 'spinner', type: 'promise changed' })],
    ])
  })

  test('reports once per flush, with the latest state', () => {
    const instance = ecosystem.getInstance(count)
    const callback = jest.fn()
    instance.addDependent({ callback })

    ecosystem.batch(() => [1, 2, 3].forEach(value => instance.setState(value)))

    expect(callback.mock.calls).toEqual([['Updated', 3, expect.anything()]])
  })

  test('reports a destruction in place of a pending update, and then ends', () => {
    const instance = ecosystem.getInstance(count)
    const callback = jest.fn()
    const remove = instance.addDependent({ callback })

    ecosystem.batch(() => {
      instance.setState(1)
      instance.destroy(true)
    })
    const successor = ecosystem.getInstance(count)
    successor.setState(2)
    remove()

    expect(callback.mock.calls).toEqual([
      ['Destroyed', 1, expect.objectContaining({ type: 'node destroyed' })],
    ])
    expect(successor.status).toBe('Active')
  })

  test('drops a pending update when it is removed', () => {
    const instance = ecosystem.getInstance(count)
    const callback = jest.fn()
    const remove = instance.addDependent({ callback })

    ecosystem.batch(() => {
      instance.setState(1)
      remove()
    })

    expect(callback).not.toHaveBeenCalled()
  })

  test('does not report a write made before it was added', () => {
    const instance = ecosystem.getInstance(count)
    const callback = jest.fn()

    ecosystem.batch(() => {
      instance.setState(1)
      instance.addDependent({ callback })
    })

    expect(callback).not.toHaveBeenCalled()
  })

  test('removes only its own registration, however often the remover is called', () => {
    const instance = ecosystem.getInstance(count)
    const callback = jest.fn()
    const remove = instance.addDependent({ callback })
    instance.addDependent({ callback })

    remove()
    remove()
    instance.setState(1)

    expect(callback).toHaveBeenCalledTimes(1)
    expect(instance.status).toBe('Active')
  })

  test('can be called during an evaluation, which gains no dependency from it', () => {
    const callback = jest.fn()
    const factory = jest.fn(() => ecosystem.getInstance(count).addDependent({ callback }))
    ecosystem.get(atom('watcher', factory))

    ecosystem.getInstance(count).setState(1)

    expect(callback).toHaveBeenCalledTimes(1)
    expect(factory).toHaveBeenCalledTimes(1)
  })
})

describe('an atom with a reducer', () => {
  const tally = (state = 0, action: { payload?: number; type: string }) =>
    action.type === 'add' ? state + action.payload! : state

  test('can start from a value left in the ref of another atom', () => {
    const settings = atom('settings', () => api().setExports({ start: injectRef(0) }))
    const score = atom('score', () => {
      const { start } = injectAtomInstance(settings).exports
      return injectStore(() => createStore(tally, start.current))
    })
    ecosystem.getInstance(settings).exports.start.current = 40

    expect(ecosystem.getInstance(score).dispatch({ payload: 2, type: 'add' })).toBe(42)
  })

  test('keeps the methods of a store subclass', () => {
    class ScoreStore extends Store<number> {
      add = (payload: number) => this.dispatch({ payload, type: 'add' })
    }
    const score = atom('score', () => injectStore(() => new ScoreStore(tally, 1)))
    const label = ecosystem.getInstance(ion('label', ({ get }) => `${get(score)} points`))

    ecosystem.getInstance(score).store.add(2)

    expect(label.getState()).toBe('3 points')
  })
})
