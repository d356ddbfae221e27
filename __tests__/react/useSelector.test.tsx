/** @jest-environment jsdom */
import { useSelector } from 'ionium/react'
import { atom, batch, createStore, shallowEqual } from 'ionium/standalone'
import { memo, StrictMode, useEffect, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { raise } from '../standalone/support.js'
import { Catch } from './support/components.js'
import { perform, showHook, showRoot, text, unmount } from './support/page.js'
import { takeLogs } from './support/sandbox.js'
import { createForeign, Show, type Source } from './support/sources.js'

const createOven = () =>
  createStore({
    context: { degrees: 20, minutes: 0 },
    on: {
      heat: context => ({ ...context, degrees: context.degrees + 100 }),
      tick: context => ({ ...context, minutes: context.minutes + 1 }),
    },
    selectors: { isHot: ({ degrees }) => degrees > 100 },
  })

describe('the source', () => {
  test('may be a store, a selector or a selection, with no provider', async () => {
    const oven = createOven()
    const minutes = oven.select(context => context.minutes)
    function Panel() {
      const degrees = useSelector(oven, ({ context }) => context.degrees)
      return <p>{`${degrees} ${useSelector(oven.selectors.isHot)} ${useSelector(minutes)}`}</p>
    }
    await showRoot(<Panel />)
    expect(text()).toBe('20 false 0')
    await perform(() => [oven.trigger.heat(), oven.trigger.tick()])
    expect(text()).toBe('120 true 1')
  })

  test('is read through get, if it has getSnapshot too', async () => {
    await showRoot(<Show of={{ ...createForeign(1), get: () => 2 }} />)
    expect(text()).toBe('2')
  })

  test('may build a new snapshot at each read', async () => {
    const foreign = createForeign(1)
    const source = { ...foreign, getSnapshot: () => ({ count: foreign.getSnapshot() }) }
    const { latest } = await showHook(() => useSelector(source))
    await perform(() => foreign.set(2))
    expect(latest()).toEqual({ count: 2 })
  })

  test('may call back on subscribing, and return a function that unsubscribes', async () => {
    const foreign = createForeign(1)
    const subscribe = (next: () => void) => {
      next()
      return foreign.subscribe(next).unsubscribe
    }
    await showRoot(<Show of={{ ...foreign, subscribe }} />)
    await perform(() => foreign.set(2))
    expect(text()).toBe('2')
    unmount()
    expect(foreign.observers.size).toBe(0)
  })

  test('is refused if it has no current value', async () => {
    const source = { subscribe: atom(0).subscribe } as Source
    expect(() => renderToString(<Show of={source} />)).toThrow('either get or getSnapshot')
  })
})

describe('the selection', () => {
  test('re-renders the component only when it differs, by Object.is', async () => {
    const oven = createOven()
    const { renders } = await showHook(() =>
      useSelector(oven, ({ context }) => (context.degrees > 100 ? context.degrees : NaN)),
    )
    await perform(oven.trigger.tick)
    await perform(oven.trigger.heat)
    await perform(oven.trigger.tick)
    expect(renders).toEqual([NaN, 120])
  })

  test.each([
    ['a function', shallowEqual],
    ['an option', { compare: shallowEqual }],
  ])('keeps its reference while compare, as %s, says equal', async (_, compare) => {
    const oven = createOven()
    const { renders, rerender } = await showHook(() =>
      useSelector(oven, ({ context }) => [context.degrees], compare),
    )
    await perform(oven.trigger.tick)
    await rerender()
    await perform(oven.trigger.heat)
    expect(renders).toEqual([[20], [20], [120]])
    expect(renders[1]).toBe(renders[0])
  })

  test('is compared when there is no selector too', async () => {
    const list = atom([1])
    const { renders } = await showHook(() => useSelector(list, undefined, shallowEqual))
    await perform(() => list.set([1]))
    await perform(() => list.set([2]))
    expect(renders).toEqual([[1], [2]])
  })

  test('may be a new object each time', async () => {
    const count = atom(0)
    const { renders } = await showHook(() => useSelector(count, value => ({ value })))
    await perform(() => count.set(1))
    expect(renders).toEqual([{ value: 0 }, { value: 1 }])
  })

  test('of a new selector comes from the current value, though that caused no render', async () => {
    const oven = createOven()
    const { renders, rerender } = await showHook(
      (key: 'degrees' | 'minutes') => useSelector(oven, ({ context }) => context[key]),
      'degrees',
    )
    await perform(oven.trigger.tick)
    await rerender('minutes')
    await perform(oven.trigger.heat)
    await perform(oven.trigger.tick)
    expect(renders).toEqual([20, 1, 2])
  })

  test('keeps its reference across a change of source', async () => {
    const [one, other] = [atom([1]), atom([1])]
    const { renders, rerender } = await showHook(
      (source: typeof one) => useSelector(source, undefined, shallowEqual),
      one,
    )
    await rerender(other)
    expect(renders[1]).toBe(renders[0])
  })

  test('of a row that is being removed may throw', async () => {
    const rows = atom<Record<string, { label: string }>>({ a: { label: 'A' }, b: { label: 'B' } })
    const Row = memo(({ id }: { id: string }) => <p>{useSelector(rows, all => all[id].label)}</p>)
    const List = () => Object.keys(useSelector(rows)).map(id => <Row id={id} key={id} />)
    await showRoot(<List />)
    await perform(() => rows.set(({ a }) => ({ a })))
    expect(text()).toBe('A')
  })
})

test('a subscription made in an effect can stand in for the hook', async () => {
  const count = atom(0)
  const { latest } = await showHook(function useCount() {
    const [value, setValue] = useState(count.get)
    useEffect(() => count.subscribe(setValue).unsubscribe, [])
    return value
  })
  await perform(() => count.set(1))
  expect(latest()).toBe(1)
})

test('a batch renders once', async () => {
  const [width, height] = [atom(1), atom(1)]
  const { renders } = await showHook(() => useSelector(width) * useSelector(height))
  await perform(() => batch(() => [width.set(2), height.set(3)]))
  expect(renders).toEqual([1, 6])
})

test('only a new source resubscribes, and nothing stays subscribed after unmount', async () => {
  const [one, other] = [createForeign(1), createForeign(2)]
  const page = (of: Source) => (
    <StrictMode>
      <Show of={of} selector={value => value} />
    </StrictMode>
  )
  await showRoot(page(one))
  one.subscribe.mockClear()
  await showRoot(page(one))
  expect(one.subscribe).not.toHaveBeenCalled()

  await showRoot(page(other))
  expect([one.observers.size, other.observers.size]).toEqual([0, 1])
  unmount()
  expect(other.observers.size).toBe(0)
})

test('a computed atom is lazy again after unmount', async () => {
  const count = atom(0)
  const compute = jest.fn(() => count.get())
  await showRoot(<Show of={atom(compute)} />)
  unmount()
  count.set(1)
  expect(compute).toHaveBeenCalledTimes(1)
})

describe("the source's error reaches the boundary", () => {
  async function expectCaught(source: Source, cause: () => unknown) {
    const onError = jest.fn()
    await showRoot(
      <Catch onError={onError}>
        <Show of={source} />
      </Catch>,
    )
    await perform(cause)
    expect(onError.mock.calls).toEqual([[new Error('broken')]])
    takeLogs()
  }

  test.each([0, 1])('from a computed atom whose input starts at %d', async initial => {
    const count = atom(initial)
    await expectCaught(
      atom(() => count.get() || raise('broken')),
      () => count.set(0),
    )
  })

  test('from the error channel of a foreign source', async () => {
    const foreign = createForeign(1)
    await expectCaught(foreign, () => {
      for (const { error } of foreign.observers) error!(new Error('broken'))
    })
  })

  test('from the get of a source that is partly on the graph', async () => {
    const [rate, hours] = [atom(10), createForeign(1)]
    const get = () => rate.get() * hours.getSnapshot() || raise('broken')
    await expectCaught({ ...hours, get }, () => hours.set(0))
  })

  test('from subscribe', async () => {
    await expectCaught({ get: () => 1, subscribe: () => raise('broken') }, () => {})
  })
})

test('a source that delivers while it is being subscribed to is shown, with no warning', async () => {
  let status = 'idle'
  const source = {
    getSnapshot: () => status,
    subscribe(next: () => void) {
      status = 'connected'
      next()
      return { unsubscribe() {} }
    },
  }

  const { latest } = await showHook(() => useSelector(source))

  expect(latest()).toBe('connected')
  expect(takeLogs()).toEqual([])
})
