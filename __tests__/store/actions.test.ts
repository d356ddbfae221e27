import { runInNewContext } from 'node:vm'
import {
  actionFactory,
  createReducer,
  createStore,
  detailedTypeof,
  getMetaData,
  is,
  isPlainObject,
  removeAllMeta,
  removeMeta,
  Store,
  zeduxTypes,
} from 'ionium'
import { expectError } from './fixtures.js'

test('each of zeduxTypes is its key behind a prefix', () => {
  const keys = ['batch', 'delegate', 'hydrate', 'ignore', 'inherit', 'merge', 'prime']
  expect(zeduxTypes).toEqual(Object.fromEntries(keys.map(key => [key, `@@zedux/${key}`])))
})

describe('action chains', () => {
  const action = Object.freeze({ type: 'save' })
  const inner = Object.freeze({ metaType: 'user', metaData: 'inner', payload: action })
  const outer = Object.freeze({ metaType: 'user', metaData: 'outer', payload: inner })
  const chain = Object.freeze({ metaType: 'trace', metaData: 7, payload: outer })

  test('getMetaData reads the outermost node of a type', () => {
    expect(getMetaData(chain, 'user')).toBe('outer')
    expect(getMetaData(chain, 'other')).toBeUndefined()
    expect(getMetaData(action, 'user')).toBeUndefined()
  })

  test('removeAllMeta returns the action itself', () => {
    expect(removeAllMeta(chain)).toBe(action)
    expect(removeAllMeta(action)).toBe(action)
  })

  test('removeMeta copies the nodes above the match and shares the rest', () => {
    const result = removeMeta(chain, 'user')
    expect(result).toEqual({ metaType: 'trace', metaData: 7, payload: inner })
    expect(result.payload).toBe(inner)
    expect(removeMeta(chain, 'trace')).toBe(outer)
  })

  test('removeMeta returns the same chain when nothing matches', () => {
    expect(removeMeta(chain, 'other')).toBe(chain)
  })

  test('a node without a payload is an error', () => {
    const broken = { metaType: 'trace' } as any
    expectError(() => getMetaData(broken, 'user'), Error, 'Invalid action chain')
    expectError(() => removeAllMeta(broken), Error, 'Invalid action chain')
    expectError(() => removeMeta(broken, 'user'), Error, 'Invalid action chain')
  })
})

test.each<[string, unknown]>([
  ['undefined', undefined],
  ['number', 1],
  ['function', () => {}],
  ['null', null],
  ['array', []],
  ['prototype-less object', Object.create(null)],
  ['object', {}],
  ['object', runInNewContext('({})')],
  ['complex object', new Map()],
  ['complex object', new (class {})()],
])('detailedTypeof and isPlainObject recognize: %s', (name, value) => {
  expect(detailedTypeof(value)).toBe(name)
  expect(isPlainObject(value)).toBe(name === 'object')
})

describe('is', () => {
  test('holds for instances, subclasses and other copies of the class', () => {
    class Copy {
      static $$typeof = Symbol.for('zedux.store')
    }
    expect(is(createStore(), Store)).toBe(true)
    expect(is(new (class extends Store {})(), Store)).toBe(true)
    expect(is(new Copy(), Store)).toBe(true)
  })

  test.each([null, undefined, 0, {}, Object.create(null)])('is false for %p', value => {
    expect(is(value, Store)).toBe(false)
  })
})

describe('actionFactory', () => {
  test('makes actions, with a payload only if there is one', () => {
    const seek = actionFactory<number | undefined>('seek')
    expect(seek.type).toBe('seek')
    expect(seek(0)).toStrictEqual({ type: 'seek', payload: 0 })
    expect(seek()).toStrictEqual({ type: 'seek' })
  })

  test('refuses a type that is not a string', () => {
    expectError(() => actionFactory([] as any), TypeError, /must be a string.*array/)
  })
})

describe('createReducer', () => {
  const append = actionFactory<string>('append')

  test('starts from its initial state and ignores other actions', () => {
    const reducer = createReducer<string | null>('start')
    expect(reducer(undefined, { type: 'other' })).toBe('start')
    expect(reducer(null, { type: 'other' })).toBe(null)
  })

  test('runs the handlers of a type in order, each on the result of the last', () => {
    const reducer = createReducer('')
    const last = jest.fn((text: string) => `${text}!`)

    expect(reducer.reduce(append, (text, more) => text + more)).toBe(reducer)
    reducer.reduce(['shout', append], last)

    expect(reducer('a', append('b'))).toBe('ab!')
    expect(last).toHaveBeenCalledWith('ab', 'b', append('b'))
    expect(reducer('a', { type: 'shout' })).toBe('a!')
  })

  test.each(['__proto__', 'constructor', ''])('treats "%s" like any other type', type => {
    expect(createReducer(1)(1, { type })).toBe(1)
    expect(createReducer(1).reduce(type, () => 2)(1, { type })).toBe(2)
  })

  test.each([1, null, () => {}, { type: 'object' }])('refuses the reactable %p', reactable => {
    expectError(
      () => createReducer().reduce(reactable as any, () => 1),
      TypeError,
      'reactable must be',
    )
  })
})

test('an action factory whose type is reassigned makes actions of the new type', () => {
  const add = actionFactory<number>('add')
  add.type = 'cart/add'
  expect(add(1)).toEqual({ payload: 1, type: 'cart/add' })
})
