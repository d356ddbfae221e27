import * as functions from 'ionium/functions'
import { atomState, createStore, getDefaultStore, read } from 'ionium/functions'
import { cell, idle, store, thrownBy } from './support.js'

describe('instances', () => {
  test('a function is its own key, whatever its name and text', () => {
    const [$a, $b] = [cell(0), cell(0)]
    store.dispatch($a)(1)
    expect([store.read($a), store.read($b)]).toEqual([1, 0])
  })

  test('each list of arguments has its own instance', () => {
    const $echo = (...args: unknown[]) => args
    const values = [1, '1', true, 'true', null, 'null', undefined, NaN, Infinity, -Infinity, '']
    const lists = [[], ['1,1'], ...values.flatMap(value => [[value], [value, 1], [1, 1, value]])]
    const results = lists.map(args => store.read($echo, ...args))

    expect(results).toStrictEqual(lists)
    lists.forEach((args, index) => expect(store.read($echo, ...args)).toBe(results[index]))
  })

  test('0 matches -0, and the body keeps the arguments that it was created with', () => {
    const $first = (...args: number[]) => args[0]
    expect([store.read($first, -0), store.read($first, -0, 1)]).toEqual([-0, -0])
    store.invalidate($first, 0)
    expect([store.read($first, 0), store.read($first, 0, 1)]).toEqual([-0, -0])
  })

  test('objects and arrays match by content', () => {
    const $box = (filter: unknown) => ({ filter })
    expect(store.read($box, { tags: ['a'] })).toBe(store.read($box, { tags: ['a'] }))
    expect(store.read($box, [1])).toBe(store.read($box, [1]))
    expect(store.read($box, [1])).not.toBe(store.read($box, [2]))
  })

  test('members of a family have their own state', () => {
    const $score = (_player: string) => cell(0)()
    store.dispatch($score, 'ann')(3)
    expect([store.read($score, 'ann'), store.read($score, 'bob')]).toEqual([3, 0])
  })

  test.each([[undefined], [() => 1], [Promise.resolve(1)], [[1].values()], [{ next() {} }]])(
    'a plain result is returned untouched: %p',
    value => expect(store.read(() => value)).toBe(value),
  )

  test('any object with next, throw and return is run as a generator', async () => {
    const finish = () => ({ done: true, value: 7 })
    await expect(store.read(() => ({ next: finish, return: finish, throw: finish }))).resolves.toBe(
      7,
    )
  })

  test('an async body loses its context at the first await', async () => {
    const $a = cell('default')
    store.dispatch($a)('own')
    async function $async() {
      const before = read($a)
      await idle()
      return [before, read($a), thrownBy(() => atomState(0)).name]
    }
    expect(await store.read($async)).toEqual([
      'own',
      'default',
      'ComputationContextRequiredAtomError',
    ])
  })

  test('what is not a function is refused', () => {
    expect(() => store.read(undefined as unknown as () => 0)).toThrow(/Expected an atom.*undefined/)
    expect(() => store.watch(cell(0), 'x' as never)).toThrow(/takes a listener/)
  })
})

describe('stores', () => {
  test('there is one default store, which the top-level functions use', () => {
    const $a = cell(0)
    functions.dispatch($a)(1)
    expect(getDefaultStore()).toBe(getDefaultStore())
    expect([read($a), getDefaultStore().read($a), store.read($a)]).toEqual([1, 1, 0])
  })

  test('one derived atom gives each store its own result', () => {
    const $side = cell(1)
    const $area = () => read($side) ** 2
    const stores = [createStore(), createStore()]
    stores.forEach((each, index) => each.dispatch($side)(index + 2))
    expect(stores.map(each => each.read($area))).toEqual([4, 9])
  })

  test('methods work detached', () => {
    const { dispatch, invalidate, read, watch } = store
    const [$a, listener] = [cell(0), jest.fn()]
    watch($a, listener)
    dispatch($a)(1)
    invalidate($a)
    expect([read($a), $a.runs, listener.mock.calls.length]).toEqual([1, 3, 1])
  })
})

test.each([
  'ComputationAbortedAtomError',
  'ComputationContextRequiredAtomError',
  'GeneratorPromiseExpectedAtomError',
  'HookCountMismatchAtomError',
  'HookMismatchAtomError',
  'IllegalOperationAtomError',
  'InvalidCleanupFunctionAtomError',
] as const)('%s is an AtomError with its own name', name => {
  const error = new functions[name]()
  expect(error).toBeInstanceOf(functions.AtomError)
  expect(error).toBeInstanceOf(Error)
  expect(error.name).toBe(name)
})
