import { createStore, type Action, type Subscription } from 'ionium'
import { add, counter, effectsOf, expectError, failingAt, failure, thrownBy } from './fixtures.js'

test('a subscription is just an unsubscribe function that can be called twice', () => {
  const store = createStore(counter)
  const next = jest.fn()
  const first = store.subscribe(next)
  store.subscribe(next)

  expect(Object.keys(first)).toEqual(['unsubscribe'])
  expect(next).not.toHaveBeenCalled()

  first.unsubscribe()
  first.unsubscribe()
  store.dispatch(add)
  expect(next.mock.calls).toEqual([[1, 0, add]])
})

test.each(['next', 'error', 'effects'])('a truthy %s must be a function', name => {
  const store = createStore(failingAt('fail'))
  expectError(() => store.subscribe({ [name]: 1 }), TypeError, name)

  store.subscribe({ [name]: false })
  expect(store.dispatch(add)).toBe(1)
  expect(thrownBy(() => store.dispatch({ type: 'fail' }))).toBe(failure)
})

test('each subscriber in turn gets error, next and effects, as they apply', () => {
  const store = createStore(failingAt('fail'))
  const log: string[] = []
  for (const name of 'ab') {
    store.subscribe({
      effects: () => log.push(`${name} effects`),
      error: () => log.push(`${name} error`),
      next: () => log.push(`${name} next ${store.getState()}`),
    })
  }

  store.dispatch(add)
  expect(log.splice(0)).toEqual(['a next 1', 'a effects', 'b next 1', 'b effects'])
  store.dispatch({ type: 'other' })
  expect(log.splice(0)).toEqual(['a effects', 'b effects'])
  thrownBy(() => store.dispatch({ type: 'fail' }))
  expect(log).toEqual(['a error', 'a effects', 'b error', 'b effects'])
})

test('an effect always has five keys', () => {
  const store = createStore(failingAt('fail'))
  const effects = effectsOf(store)

  store.dispatch(add)
  thrownBy(() => store.dispatch({ type: 'fail' }))
  expect(effects).toStrictEqual([
    { action: add, error: undefined, newState: 1, oldState: 0, store },
    { action: { type: 'fail' }, error: failure, newState: 1, oldState: 1, store },
  ])
})

test('a thrown undefined is an error too', () => {
  const error = jest.fn()
  const store = createStore((state: any, { type }: Action) => {
    if (type === 'fail') throw undefined
    return state
  })
  store.subscribe({ error })

  expect(thrownBy(() => store.dispatch({ type: 'fail' }))).toBeUndefined()
  expect(error.mock.calls).toEqual([[undefined]])
})

describe('during a round', () => {
  test('a new subscriber is called', () => {
    const store = createStore(counter)
    const late = jest.fn()
    store.subscribe(() => store.subscribe(late))

    store.dispatch(add)
    expect(late).toHaveBeenCalledTimes(1)
  })

  test('a removed subscriber is not called again, and nobody else is skipped', () => {
    const store = createStore(counter)
    const [effects, second, third] = [jest.fn(), jest.fn(), jest.fn()]
    const subscriptions: Subscription[] = [
      store.subscribe({ effects, next: () => subscriptions.forEach(each => each.unsubscribe()) }),
      store.subscribe(second),
    ]
    store.subscribe(third)

    store.dispatch(add)
    expect(effects).not.toHaveBeenCalled()
    expect(second).not.toHaveBeenCalled()
    expect(third).toHaveBeenCalledTimes(1)
  })

  test('a write lands at once, and everyone hears of it afterwards', () => {
    const store = createStore(null, 0)
    const log: string[] = []
    store.subscribe(count => {
      log.push(`a ${count}`)
      if (count === 1) log.push(`wrote ${store.setState(2)}`)
    })
    store.subscribe((count, old) => log.push(`b ${old} to ${count}`))

    expect(store.setState(1)).toBe(2)
    expect(log).toEqual(['a 1', 'wrote 2', 'b 0 to 1', 'a 2', 'b 1 to 2'])
  })

  test('a write to a sibling waits for the round to reach the parent', () => {
    const [left, right] = [createStore(null, 0), createStore(null, 0)]
    const parent = createStore({ left, right })
    const log: unknown[] = []
    left.subscribe(value => right.setState(value))
    right.subscribe(() => log.push('right'))
    parent.subscribe(state => log.push(state))

    left.setState(1)
    expect(log).toEqual([{ left: 1, right: 0 }, 'right', { left: 1, right: 1 }])
  })

  test('a write to an unrelated store is delivered at once', () => {
    const [source, target] = [createStore(null, 0), createStore(null, 0)]
    const log: string[] = []
    target.subscribe(() => log.push('target'))
    source.subscribe(value => {
      target.setState(value)
      log.push('source')
    })

    source.setState(1)
    expect(log).toEqual(['target', 'source'])
  })

  test('a write to a store that two open rounds share waits for both', () => {
    const shared = createStore(null, 0)
    const outer = createStore({ shared, count: counter })
    const own = createStore(null, 0)
    const inner = createStore({ own, shared })
    const seen: unknown[] = []
    outer.subscribe(() => own.setState(1))
    inner.subscribe(() => shared.setState(1))
    outer.subscribe(state => seen.push(state))

    outer.setStateDeep({ count: 5 })
    expect(seen).toEqual([
      { shared: 0, count: 5 },
      { shared: 1, count: 5 },
    ])
  })

  test('a long chain of writes needs no stack', () => {
    const store = createStore(null, 0)
    store.subscribe(count => count < 20_000 && store.setState(count + 1))
    expect(store.setState(1)).toBe(20_000)
  })

  test('an endless chain of writes is stopped, and the store recovers', () => {
    const store = createStore(null, 0)
    const loop = store.subscribe(count => store.setState(count + 1))
    expectError(() => store.setState(1), Error, 'update loop')

    loop.unsubscribe()
    const effects = effectsOf(store)
    store.setState(0)
    expect(effects).toHaveLength(1)
  })
})

describe('a subscriber that throws', () => {
  const throwing = (error: unknown) => () => {
    throw error
  }

  test('strands nobody, and the writer gets the first error', () => {
    const child = createStore(counter)
    const parent = createStore({ child })
    const next = jest.fn()
    child.subscribe(throwing('first'))
    child.subscribe(throwing('second'))
    child.subscribe(next)
    parent.subscribe(next)

    expect(thrownBy(() => child.dispatch(add))).toBe('first')
    expect(next).toHaveBeenCalledTimes(2)
    expect(parent.getState()).toEqual({ child: 1 })
  })

  test("does not hide a reducer's error, or fail a later write", () => {
    const store = createStore(failingAt('fail'))
    store.subscribe({ error: throwing('subscriber') })

    expect(thrownBy(() => store.dispatch({ type: 'fail' }))).toBe(failure)
    expect(store.dispatch(add)).toBe(1)
  })
})
