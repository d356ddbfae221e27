import {
  atomAbortSignal,
  atomAction,
  atomComputationEffect,
  atomMemo,
  atomMountEffect,
  atomReducer,
  atomRef,
  atomState,
  atomStore,
  ComputationContextRequiredAtomError,
  createStore,
  dispatch,
  IllegalOperationAtomError,
  invalidate,
  read,
  watch,
} from 'ionium/functions'
import { cell, idle, listen, store, thrownBy } from './support.js'

type Run = () => void

const $where = cell('default')
const hookError = () => thrownBy(() => atomRef(0))

beforeEach(() => store.dispatch($where)('own'))

const callbacks: Record<string, (run: Run) => void> = {
  'an action handler': run => store.dispatch(() => atomAction(run, []))(),
  'a computation effect': run => store.read(() => atomComputationEffect(run)),
  'a mount effect': run => listen(() => atomMountEffect(run, [])),
  'the cleanup of a mount effect': run => listen(() => atomMountEffect(() => run, [])).clear(),
  'the cleanup of a computation effect'(run) {
    const cleanups = [run]
    const $a = () => atomComputationEffect(() => cleanups.pop())
    listen($a)
    store.invalidate($a)
  },
  'a listener'(run) {
    const $a = cell(0)
    store.watch($a, run)
    store.dispatch($a)(1)
  },
  "a dependency's effect": run => {
    const $inner = () => atomComputationEffect(run)
    store.read(() => [read($inner), atomRef(0)])
  },
  'a handler that a body in another store dispatches to': run => {
    createStore().read(() => store.dispatch(() => atomAction(run, []))())
  },
}

test.each(Object.entries(callbacks))('%s uses its own store, and has no hooks', (_, callFrom) => {
  const [$target, listener] = [cell(0), jest.fn()]
  let seen: unknown[] = []
  callFrom(() => {
    seen = [read($where), hookError()]
    watch($target, listener)
    dispatch($target)(1)
    read($target)
    invalidate($target)
  })

  expect(seen).toEqual(['own', expect.any(ComputationContextRequiredAtomError)])
  expect([store.read($target), $target.runs, listener.mock.calls.length]).toEqual([1, 3, 1])
  expect(read($target)).toBe(0)
})

test.each<[string, (run: () => unknown) => unknown]>([
  ['a memo', run => atomMemo(run, [])],
  ["a state's initialiser", run => atomState(run)[0]],
  ["a reducer's initialiser", run => atomReducer(state => state, 0, run)[0]],
])('%s reads its own store untracked, and has no hooks', (_, callFrom) => {
  const $a = jest.fn(() => callFrom(() => [read($where), hookError()]))
  expect(store.read($a)).toEqual(['own', expect.any(ComputationContextRequiredAtomError)])
  store.dispatch($where)('changed')
  store.read($a)
  expect($a).toHaveBeenCalledTimes(1)
})

test('what effects and handlers read is not a dependency', () => {
  const peek = () => void read($where)
  const $a = jest.fn(() => [
    atomComputationEffect(peek),
    atomMountEffect(peek, []),
    atomAction(peek, []),
  ])
  listen($a)
  store.dispatch($a)()
  store.dispatch($where)('changed')
  expect($a).toHaveBeenCalledTimes(1)
})

test.each<[string, Run]>([
  ['watch', () => watch($where, () => {})],
  ['dispatch', () => dispatch($where)],
  ['invalidate', () => invalidate($where)],
])('%s is refused in a body, after a yield too', async (_, operate) => {
  expect(() => store.read(operate)).toThrow(IllegalOperationAtomError)
  await expect(
    store.read(function* () {
      yield idle()
      operate()
    }),
  ).rejects.toThrow(IllegalOperationAtomError)
})

test("a store's methods are neither tracked nor refused in a body", () => {
  const $other = cell(0)
  const $a = jest.fn(() => {
    store.watch($other, () => {}).clear()
    store.dispatch($other)(1)
    store.invalidate($other)
    return store.read($other)
  })
  listen($a)
  store.dispatch($other)(2)
  expect(store.read($a)).toBe(1)
  expect($a).toHaveBeenCalledTimes(1)
})

test('timers and promise callbacks use the default store', async () => {
  const seen: string[] = []
  const look = () => seen.push(read($where))
  store.read(() => [setTimeout(look), Promise.resolve().then(look)])
  await jest.runAllTimersAsync()
  expect(seen).toEqual(['default', 'default'])
})

test('a dispatcher stays with the store that it was made in', () => {
  let send!: (value: string) => void
  callbacks['an action handler'](() => (send = dispatch($where)))
  send('later')
  expect([store.read($where), read($where)]).toEqual(['later', 'default'])
})

test.each([
  atomAbortSignal,
  atomAction,
  atomComputationEffect,
  atomMemo,
  atomMountEffect,
  atomReducer,
  atomRef,
  atomState,
  atomStore,
])('%p throws outside a body', hook => {
  expect(hook).toThrow(ComputationContextRequiredAtomError)
  expect(hook).toThrow(hook.name)
})
