import type { Config } from '@redux-devtools/extension'
import { ActionCreators } from '@redux-devtools/instrument'
import { api, atom, createEcosystem, createReducer, createStore, injectStore, ion } from 'ionium'
import type { Ecosystem } from 'ionium'
import { reduxDevtools, type ReduxDevtoolsOptions } from 'ionium/devtools'
import { FakeExtension } from './fakeExtension.js'

const countAtom = atom('count', 1)
const nameAtom = atom('name', 'Ada')
const doubleAtom = ion('double', ({ get }) => get(countAtom) * 2)

let ecosystem: Ecosystem
let extension: FakeExtension
const setCount = (count: number) => ecosystem.getInstance(countAtom).setState(count)
const sentNames = () => extension.sends.map(([action]) => action.type)

function connect(options?: ReduxDevtoolsOptions) {
  const plugin = reduxDevtools(options)
  ecosystem.registerPlugin(plugin)
  return plugin
}

beforeEach(() => {
  extension = new FakeExtension()
  Reflect.set(globalThis, '__REDUX_DEVTOOLS_EXTENSION__', extension)
  ecosystem = createEcosystem({ id: 'shop' })
  ecosystem.get(doubleAtom)
})
afterEach(() => ecosystem.destroy())

test('without the extension it turns no mod on', () => {
  Reflect.deleteProperty(globalThis, '__REDUX_DEVTOOLS_EXTENSION__')
  expect(connect().modStore.getState()).toEqual([])
})

test("it connects under the ecosystem's id, and starts with the states by id", () => {
  connect()
  const features: Config['features'] = { export: true, import: 'custom', jump: true }
  expect(extension.config).toMatchObject({ features, maxAge: 50, name: 'shop' })
  expect(extension.inits).toEqual([{ count: 1, double: 2 }])
})

test('it refuses a maxAge that leaves no room for an action', () => {
  expect(() => reduxDevtools({ maxAge: 1 })).toThrow('2 or more')
})

test('it sends once a flush, named after what was written', () => {
  connect()
  ecosystem.batch(() => {
    setCount(2)
    setCount(3)
    ecosystem.getInstance(nameAtom).setState('Bo')
  })
  expect(extension.sends).toEqual([[{ type: 'count, name' }, { count: 3, double: 6, name: 'Bo' }]])
})

test('a dispatch is named with its action, and a change with no write after what evaluated', () => {
  const reducer = createReducer(0).reduce('add', count => count + 1)
  let runs = 0
  connect()
  ecosystem
    .getInstance(atom('tally', () => injectStore(() => createStore(reducer))))
    .dispatch({ type: 'add' })
  ecosystem.getInstance(atom('runs', () => runs++)).invalidate()
  expect(sentNames()).toEqual(['tally: add', 'runs evaluated'])
})

test('what the filters leave out is neither sent nor restored', () => {
  connect({ exclude: [nameAtom], name: 'Till' })
  ecosystem.getInstance(nameAtom).setState('Bo')
  extension.press(ActionCreators.reset())

  expect(extension.config.name).toBe('Till')
  expect(extension.sends).toEqual([])
  expect(ecosystem.get(nameAtom)).toBe('Bo')
})

test('a jump reaches the state that the monitor shows, after old actions have been dropped too', () => {
  connect({ maxAge: 4 })
  for (let count = 2; count < 9; count++) setCount(count)
  const { computedStates, stagedActionIds } = extension.history
  expect(stagedActionIds).toHaveLength(4)

  stagedActionIds.forEach((actionId, index) => {
    for (const jump of [ActionCreators.jumpToAction(actionId), ActionCreators.jumpToState(index)]) {
      extension.press(ActionCreators.jumpToState((index + 1) % 4))
      extension.press(jump)
      expect(ecosystem.dehydrate()).toEqual(computedStates[index].state)
    }
  })
  expect(extension.sends).toHaveLength(7)
})

test('a jump restores what JSON would lose, and atoms that came later', () => {
  const first = new Map([['due', new Date(0)]])
  connect()
  const dates = ecosystem.getInstance(atom('dates', first))
  dates.setState(new Map())
  extension.press(ActionCreators.jumpToState(0))
  expect(dates.getState()).toBe(first)
})

test('commit starts a new history, rollback returns to its start, and reset to the very first', () => {
  connect()
  setCount(2)
  extension.press(ActionCreators.commit())
  setCount(3)
  extension.press(ActionCreators.rollback())
  expect(ecosystem.get(doubleAtom)).toBe(4)
  extension.press(ActionCreators.reset())

  expect(ecosystem.get(doubleAtom)).toBe(2)
  expect(extension.inits.map((state: any) => state.count)).toEqual([1, 2, 2, 1])
})

test('a reset does not put a settled query back into loading', async () => {
  const query = ecosystem.getInstance(atom('query', () => api(Promise.resolve('done'))))
  connect()
  await query.promise
  extension.press(ActionCreators.reset())
  expect(query.getState().data).toBe('done')
})

test('an import brings its history, and leaves alone the states that are not JSON', () => {
  const service = ecosystem.getInstance(atom('service', { call: () => 'real' }))
  connect()
  setCount(2)
  setCount(3)
  const exported = extension.history
  extension.press(ActionCreators.reset())

  extension.press(ActionCreators.importState(exported))
  expect(ecosystem.get(doubleAtom)).toBe(6)
  expect(extension.sends.at(-1)).toEqual([null, JSON.parse(JSON.stringify(exported))])
  extension.press(ActionCreators.jumpToAction(1))
  expect(ecosystem.get(doubleAtom)).toBe(4)
  expect(service.getState().call()).toBe('real')
})

test('an import with no states gets a message and changes nothing', () => {
  const error = jest.spyOn(console, 'error').mockImplementation(() => {})
  connect()
  extension.press(ActionCreators.importState([{ state: {}, type: 'count' }]))
  expect(error).toHaveBeenCalledWith(expect.stringContaining('holds no states'))
  expect(ecosystem.get(countAtom)).toBe(1)
})

test('commands that it does not offer are ignored', () => {
  connect()
  setCount(2)
  extension.press(ActionCreators.toggleAction(1))
  extension.press(ActionCreators.jumpToAction(99))
  expect(ecosystem.get(countAtom)).toBe(2)
})

test('a wipe starts a new history, and unregistering disconnects', () => {
  const plugin = connect()
  ecosystem.wipe()
  expect(extension.inits.at(-1)).toEqual({})

  ecosystem.unregisterPlugin(plugin)
  setCount(2)
  expect([extension.sends.length, extension.listeners.size]).toEqual([0, 0])
})

test.each<[string, unknown, unknown, RegExp]>([
  ['a BigInt', 12345678901234567890n, 0n, /BigInt.*12345678901234567890/],
  ['a Map', new Map([['12A', new Set([1n])]]), new Map(), /Map.*12A.*Set.*BigInt/],
  ['a Date', { at: new Date(0) }, { at: new Date(1) }, /Date.*1970/],
  ['a Date where there is none now', [new Date(0)], [], /Date.*1970/],
  ['what JSON has no number for', [NaN, -Infinity, undefined], [], /NaN.*-Infinity.*undefined/],
  ['a RegExp', /a+/gi, /b/, /RegExp.*a\+/],
  ['an error', new RangeError('Too far'), null, /RangeError/],
])('it shows %s, and imports it', (_, then, now, shown) => {
  const value = ecosystem.getInstance(atom<unknown>('value', null))
  connect()
  value.setState(then)
  const exported = extension.history
  expect(JSON.stringify(exported.computedStates.at(-1))).toMatch(shown)

  value.setState(now)
  extension.press(ActionCreators.importState(exported))
  if (then instanceof Error) expect(String(value.getState())).toBe(String(then))
  else expect(value.getState()).toEqual(then)
})

test('it shows a Map that contains itself', () => {
  const seats = new Map<string, unknown>()
  const value = ecosystem.getInstance(atom<unknown>('value', null))
  connect()
  value.setState(seats.set('self', seats))
  expect(JSON.stringify(extension.history.computedStates.at(-1))).toMatch(/Map.*self/)
})

test('a history that was exported as plain JSON does not flatten a Map or a Date', () => {
  const state = { at: new Date(0), seats: new Map([[1, 2]]) }
  const value = ecosystem.getInstance(atom('value', state))
  connect()
  const computedStates = [{ state: JSON.parse(JSON.stringify({ count: 5, value: state })) }]
  extension.press(ActionCreators.importState({ ...extension.history, computedStates }))
  expect([value.getState(), ecosystem.get(countAtom)]).toEqual([state, 5])
})

test('an instance of a class is shown under its name, and is not imported as plain data', () => {
  const value = ecosystem.getInstance(atom<unknown>('value', null))
  connect()
  value.setState({ bytes: new Uint8Array([1, 2]) })
  const exported = extension.history
  expect(JSON.stringify(exported.computedStates.at(-1))).toMatch('Uint8Array')
  value.setState(null)
  extension.press(ActionCreators.importState(exported))
  expect(value.getState()).toBeNull()
})
