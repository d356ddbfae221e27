import * as ionium from 'ionium'
import {
  atom,
  createEcosystem,
  createStore,
  haveDepsChanged,
  injectAtomGetters,
  injectAtomInstance,
  injectAtomSelector,
  injectAtomState,
  injectAtomValue,
  injectCallback,
  injectEffect,
  injectInvalidate,
  injectMemo,
  injectPromise,
  injectRef,
  injectSelf,
  injectStore,
  injectWhy,
  ion,
  type AnyAtomTemplate,
  type AtomGetters,
  type Ecosystem,
  type InjectorDeps,
} from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
  jest.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => ecosystem.destroy())

const OUTSIDE = 'Injectors can only be used in atom state factories'
const REORDERED = 'injectors cannot be added, removed, or reordered'
const count = atom('count', 0)
const isOn = atom('isOn', false)
const setOn = (value: boolean) => ecosystem.getInstance(isOn).setState(value)

const free = {
  injectAtomGetters,
  injectAtomSelector: () => injectAtomSelector(() => 1),
  injectInvalidate,
  injectSelf,
  injectWhy,
}

const ordered = {
  injectAtomInstance: () => injectAtomInstance(count),
  injectAtomState: () => injectAtomState(count),
  injectAtomValue: () => injectAtomValue(count),
  injectCallback: () => injectCallback(() => {}, []),
  injectEffect: () => injectEffect(() => {}, []),
  injectMemo: () => injectMemo(() => 1, []),
  injectPromise: () => injectPromise(() => new Promise(() => {}), []),
  injectRef: () => injectRef(),
  injectStore: () => injectStore(),
}

test.each(Object.keys({ ...free, ...ordered }))(
  '%s throws outside a factory, before it looks at its arguments',
  name => {
    const injector = ionium[name as keyof typeof ionium] as (...args: unknown[]) => unknown

    expect(() => injector(null, null, null)).toThrow(OUTSIDE)
  },
)

test('an injector throws in a selector, even one that an atom is running', () => {
  const selector = () => injectRef()

  expect(() => ecosystem.selectors.getCache(selector)).toThrow(OUTSIDE)
  expect(() => ecosystem.get(ion('reader', ({ select }) => select(selector)))).toThrow(OUTSIDE)
})

test('an injector throws in a queued effect', () => {
  const template = atom('template', () => injectEffect(() => void injectRef(), []))

  expect(() => ecosystem.batch(() => ecosystem.get(template))).toThrow(OUTSIDE)
})

test.each(Object.entries(free))('%s may be called conditionally', (_name, inject) => {
  const template = ion('template', ({ get }) => {
    if (get(isOn)) inject()
    return ++injectRef(0).current
  })
  const instance = ecosystem.getInstance(template)

  setOn(true)
  setOn(false)

  expect(instance.getState()).toBe(3)
})

test.each(Object.entries(ordered))('%s cannot be added by a later evaluation', (_name, inject) => {
  ecosystem.get(ion('template', ({ get }) => void (get(isOn) && inject())))

  expect(() => setOn(true)).toThrow(REORDERED)
})

test.each([
  ['injectRef', 'injectStore'],
  ['injectMemo', 'injectEffect'],
  ['injectEffect', 'injectAtomValue'],
  ['injectAtomInstance', 'injectRef'],
] as const)('%s cannot give its place to %s', (first, second) => {
  const instance = ecosystem.getInstance(
    ion('template', ({ get }) => void ordered[get(isOn) ? second : first]()),
  )

  expect(() => setOn(true)).toThrow(REORDERED)

  setOn(false)
  expect(instance.status).toBe('Active')
})

test('trailing injectors that are no longer called are cleaned up', () => {
  const cleanup = jest.fn()
  const store = createStore(null, 0)
  const factory = jest.fn(({ get }: AtomGetters) => {
    if (get(isOn)) return
    injectEffect(() => cleanup, [], { synchronous: true })
    injectStore(() => store)
    injectAtomValue(count)
  })
  const instance = ecosystem.getInstance(ion('template', factory))

  setOn(true)
  store.setState(1)
  expect(cleanup).toHaveBeenCalledTimes(1)
  expect(factory).toHaveBeenCalledTimes(2)
  expect(ecosystem.getInstance(count).status).toBe('Stale')

  instance.destroy()
  expect(cleanup).toHaveBeenCalledTimes(1)
})

test('each instance has its own injectors, also when evaluations nest', () => {
  const level: AnyAtomTemplate = ion('level', ({ get }, depth: number) => {
    const before = injectRef(depth)
    const below = depth ? get(level, [depth - 1]) : ''
    return `${before.current}${below}${injectRef(depth).current}`
  })
  const instance = ecosystem.getInstance(level, [2])

  instance.invalidate()

  expect(instance.getState()).toBe('210012')
})

test.each<[InjectorDeps, InjectorDeps, boolean]>([
  [undefined, undefined, true],
  [undefined, [], true],
  [[], undefined, true],
  [[], [], false],
  [[1, 'a'], [1, 'a'], false],
  [[1, 'a'], [1, 'b'], true],
  [[1], [1, undefined], true],
  [[1, undefined], [1], true],
  [[{}], [{}], true],
  [[NaN], [NaN], false],
  [[0], [-0], true],
])('haveDepsChanged(%p, %p) is %p', (previous, next, expected) => {
  expect(haveDepsChanged(previous, next)).toBe(expected)
})
