/** @jest-environment jsdom */
import { useEffect, useLayoutEffect } from 'react'
import {
  api,
  atom,
  injectAtomState,
  injectAtomValue,
  ion,
  useAtomInstance,
  useAtomState,
  useAtomValue,
} from 'ionium/react'
import { advance, perform, show, showHook, text } from './support/page.js'
import { dependentsOf, ecosystem, nodeIds } from './support/sandbox.js'

const count = atom('count', 0)
const label = atom('label', (options: { name: string }) => options.name, { ttl: 0 })
const setCount = (value: number) => ecosystem.getInstance(count).setState(value)

describe.each<[string, (source: any, params?: any) => unknown]>([
  ['useAtomValue', (source, params) => useAtomValue(source, params)],
  ['useAtomState', (source, params) => useAtomState(source, params)[0]],
  [
    'useAtomInstance with subscribe',
    (source, params) => useAtomInstance(source, params, { subscribe: true }).getState(),
  ],
])('%s', (_, useRead) => {
  test('renders once to mount, and once for each change', async () => {
    const { renders } = await showHook(() => useRead(count))
    await advance(60_000)
    expect(renders).toEqual([0])
    await perform(() => setCount(1))
    await perform(() => setCount(2))
    expect(renders).toEqual([0, 1, 2])
  })

  test('renders once for changes that React batches', async () => {
    const { renders } = await showHook(() => useRead(count))
    await perform(() => [1, 2, 3].forEach(setCount))
    expect(renders).toEqual([0, 3])
  })

  test('does not render for an unchanged value', async () => {
    const isLarge = ion('isLarge', ({ get }) => get(count) > 10)
    const { renders } = await showHook(() => useRead(isLarge))
    for (const value of [1, 11, 12]) await perform(() => setCount(value))
    await perform(() => ecosystem.getInstance(isLarge).setState(true))
    expect(renders).toEqual([false, true])
  })

  test('follows an instance that is passed in, ignoring params', async () => {
    const instance = ecosystem.getInstance(label, [{ name: 'tea' }])
    const { renders } = await showHook(() => useRead(instance, [{ name: 'ignored' }]))
    await perform(() => instance.setState('coffee'))
    expect(renders).toEqual(['tea', 'coffee'])
    expect(nodeIds()).toEqual([instance.id])
  })

  test('resolves a destroyed instance to its live replacement', async () => {
    const destroyed = ecosystem.getInstance(count)
    destroyed.setState(5)
    destroyed.destroy()
    const { renders } = await showHook(() => useRead(destroyed))
    await perform(() => setCount(1))
    expect(renders).toEqual([0, 1])
  })

  test('keeps its subscription for fresh but equal params', async () => {
    const { rerender } = await showHook(() => useRead(label, [{ name: 'tea' }]))
    const graph = ecosystem.viewGraph()
    const instance = ecosystem.find('label')!
    await rerender()
    expect(ecosystem.viewGraph()).toEqual(graph)
    expect(instance.status).toBe('Active')
  })

  test('moves its dependency when the params change', async () => {
    const hook = await showHook((name: string) => useRead(label, [{ name }]), 'tea')
    await perform(() => ecosystem.find('label')!.setState('green tea'))
    await hook.rerender('coffee')
    expect(nodeIds()).toEqual(['label-[{"name":"coffee"}]'])
    await perform(() => ecosystem.find('label')!.setState('espresso'))
    await hook.rerender('tea')
    expect(hook.renders).toEqual(['tea', 'green tea', 'coffee', 'espresso', 'tea'])
  })

  test('shows what an atom became while it was reading another', async () => {
    const other = atom('other', -1)
    const hook = await showHook((source: typeof count) => useRead(source), count)
    await perform(() => setCount(1))
    await hook.rerender(other)
    await perform(() => setCount(2))
    await hook.rerender(count)
    expect(hook.renders).toEqual([0, 1, -1, 2])
  })

  test('returns a function that is held as state, without calling it', async () => {
    const [first, second] = [jest.fn(), jest.fn()]
    const handler = atom('handler', () => first)
    const { renders } = await showHook(() => useRead(handler))
    await perform(() => ecosystem.getInstance(handler).setState(() => second))
    expect(renders).toEqual([first, second])
    expect([...first.mock.calls, ...second.mock.calls]).toEqual([])
  })
})

test('a static hook returns the instance, and never renders for its state', async () => {
  const { renders } = await showHook(() => useAtomInstance(count))
  await perform(() => setCount(1))
  expect(renders).toHaveLength(1)
  expect(renders[0]).toBe(ecosystem.find(count))
})

test('subscribe can be turned on and off', async () => {
  const hook = await showHook(
    (subscribe: boolean) => useAtomInstance(count, [], { subscribe }).getState(),
    false,
  )
  await hook.rerender(true)
  await perform(() => setCount(1))
  await hook.rerender(false)
  await perform(() => setCount(2))
  expect(hook.renders).toEqual([0, 0, 1, 1])
})

test('each hook call is one dependent, named after the hook or its operation', async () => {
  await showHook(() => {
    useAtomInstance(count)
    useAtomValue(count)
    useAtomState(count)
    useAtomInstance(count, [], { operation: 'hold' })
    useAtomValue(count, [], { operation: 'read' })
    useAtomState(count, [], { operation: 'edit' })
  })
  expect(dependentsOf('count').sort().join(' ')).toBe(
    'edit hold read useAtomInstance useAtomState useAtomValue',
  )
  expect(new Set(ecosystem.viewGraph().count.dependents.map(edge => edge.key)).size).toBe(6)
  expect(ecosystem.viewGraph('top-down')).toEqual({ count: {} })
})

test('useAtomState gives the stable setter that injectAtomState gives', async () => {
  const volume = atom('volume', () => api(1).setExports({ max: 11 }))
  const mixer = atom('mixer', () => ({ setVolume: injectAtomState(volume)[1] }))
  const { renders, latest } = await showHook(() => useAtomState(volume))
  const [, setVolume] = latest()
  await perform(() => setVolume(setVolume.max))
  await perform(() => setVolume(level => level - 1))
  expect(renders).toEqual([1, 11, 10].map(level => [level, setVolume]))
  expect(ecosystem.get(mixer).setVolume).toBe(setVolume)
})

describe.each([
  ['static', false],
  ['dynamic', true],
])('a %s hook', (_, subscribe) => {
  test('renders again when the promise changes', async () => {
    const job = atom('job', () => api('idle').setPromise(Promise.resolve(injectAtomValue(count))))
    const { renders } = await showHook(
      () => useAtomInstance(job, [], { subscribe, suspend: false }).promise,
    )
    await perform(() => setCount(1))
    expect(await Promise.all(renders)).toEqual([0, 1])
  })

  test.each([
    ['destroy(true)', () => ecosystem.getInstance(count).destroy(true), 0],
    ['a reset', () => ecosystem.reset(), 0],
    ['an override', () => ecosystem.addOverrides([count.override(7)]), 7],
  ])('moves to a new instance after %s', async (_, destroy, state) => {
    const { renders, latest } = await showHook(() => useAtomInstance(count, [], { subscribe }))
    await perform(destroy)
    await advance()
    expect(renders.map(instance => instance.status)).toEqual(['Destroyed', 'Active'])
    expect(latest().getState()).toBe(state)
    expect(dependentsOf('count')).toEqual(['useAtomInstance'])

    await perform(() => setCount(1))
    expect(renders).toHaveLength(subscribe ? 3 : 2)
  })
})

describe.each([
  ['layout', useLayoutEffect],
  ['passive', useEffect],
])('the %s cleanup of a leaving component', (_, useCleanup) => {
  test.each([
    ['a write', () => setCount(6), 6],
    ['a destruction', () => ecosystem.getInstance(count).destroy(true), 0],
  ])('makes an arriving one catch up with %s in one render', async (_, onLeave, expected) => {
    const renders: number[] = []
    function Leaving() {
      useCleanup(() => () => void onLeave(), [])
      return null
    }
    function Arriving() {
      renders.push(useAtomValue(count))
      return <p>{renders.at(-1)}</p>
    }
    setCount(5)
    await show(<Leaving />)
    await show(<Arriving />)
    await advance()
    expect(renders).toEqual([5, expected])

    await perform(() => setCount(9))
    expect(text()).toBe('9')
  })
})
