/** @jest-environment jsdom */
import { useSelector } from 'ionium/react'
import { atom, batch, createStore, shallowEqual } from 'ionium/standalone'
import { memo, startTransition, StrictMode, useEffect, useLayoutEffect, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { raise } from '../standalone/support.js'
import { Catch, createGate, Loading } from './support/components.js'
import { perform, showHook, showRoot, text, unmount } from './support/page.js'
import { takeLogs } from './support/sandbox.js'

type Source = Parameters<typeof useSelector<number>>[0]

const createOven = () =>
  createStore({
    context: { degrees: 20, minutes: 0 },
    on: {
      heat: context => ({ ...context, degrees: context.degrees + 100 }),
      tick: context => ({ ...context, minutes: context.minutes + 1 }),
    },
    selectors: { isHot: ({ degrees }) => degrees > 100 },
  })

/** A source that knows nothing of the graph, as another library's actor would be. */
function createForeign(value: number) {
  const observers = new Set<{ next(): void; error?(error: unknown): void }>()
  return {
    observers,
    getSnapshot: () => value,
    subscribe: jest.fn((next: () => void, error?: (error: unknown) => void) => {
      const observer = { error, next }
      observers.add(observer)
      return { unsubscribe: () => void observers.delete(observer) }
    }),
    set(next: number) {
      value = next
      for (const observer of [...observers]) observer.next()
    },
  }
}

/** A source that reads an atom, but whose own changes only its subscribers hear of. */
function createMixed(value: number) {
  const [foreign, scale] = [createForeign(value), atom(1)]
  return { ...foreign, get: () => foreign.getSnapshot() * scale.get() }
}

function Show({ of, selector }: { of: Source; selector?: (value: number) => number }) {
  return <p>{useSelector(of, selector)}</p>
}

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

describe.each([
  ['an atom', (value: number) => atom(value)],
  ['a foreign source', createForeign],
  ['a source that is partly on the graph', createMixed],
])('with %s', (_, create) => {
  test('a new selector takes effect in the same render', async () => {
    const count = create(2)
    const { renders, rerender } = await showHook(
      (by: number) => useSelector(count, value => value * by),
      1,
    )
    await rerender(10)
    await perform(() => count.set(3))
    expect(renders).toEqual([2, 20, 30])
  })

  test('a new source takes effect in the same render, and the old one is left', async () => {
    const [one, other] = [create(1), create(10)]
    const { renders, rerender } = await showHook((source: Source) => useSelector(source), one)
    await rerender(other)
    await perform(() => one.set(2))
    await perform(() => other.set(20))
    await rerender(one)
    expect(renders).toEqual([1, 10, 20, 2])
  })

  test.each([
    ['layout effect', useLayoutEffect],
    ['effect', useEffect],
  ])("a write in an earlier sibling's %s is not missed", async (_, useWhen) => {
    const count = create(0)
    function Writer() {
      useWhen(() => count.set(1), [])
      return null
    }
    await showRoot([<Writer key="writer" />, <Show key="reader" of={count} />])
    expect(text()).toBe('1')
  })

  test.each(['urgent', 'transition'])(
    'a write between two %s renders does not tear',
    async kind => {
      const count = create(0)
      const commits = new Set<string>()
      let open = () => {}
      function Writer() {
        count.set(1)
        return null
      }
      function Page() {
        const [isOpen, setIsOpen] = useState(false)
        open = () => setIsOpen(true)
        useEffect(() => void commits.add(text()))
        return (
          isOpen && [<Show key="a" of={count} />, <Writer key="w" />, <Show key="b" of={count} />]
        )
      }
      await showRoot(<Page />)
      await perform(() => (kind === 'urgent' ? open() : startTransition(open)))
      expect(text()).toBe('1 1')
      if (kind === 'transition') expect([...commits]).toEqual(['', '1 1'])
    },
  )

  test('a write while the first render is suspended is not missed', async () => {
    const count = create(0)
    const { Gate, open } = createGate()
    await showRoot(
      <Loading>
        <Show of={count} />
        <Gate />
      </Loading>,
    )
    await perform(() => count.set(1))
    await perform(open)
    expect(text()).toBe('1')
  })

  test('it works in Strict Mode', async () => {
    const count = create(0)
    await showRoot(
      <StrictMode>
        <Show of={count} selector={value => value * 2} />
      </StrictMode>,
    )
    await perform(() => count.set(1))
    expect(text()).toBe('2')
  })

  test('each server render shows the current value, and subscribes to nothing', () => {
    const count = create(1)
    const subscribe = jest.spyOn(count, 'subscribe')
    expect(renderToString(<Show of={count} />)).toBe('<p>1</p>')
    count.set(2)
    expect(renderToString(<Show of={count} />)).toBe('<p>2</p>')
    expect(subscribe).not.toHaveBeenCalled()
  })

  test("a selector's error reaches the boundary, and not the writer", async () => {
    const count = create(1)
    const onError = jest.fn()
    await showRoot(
      <Catch onError={onError}>
        <Show of={count} selector={value => value || raise('empty')} />
      </Catch>,
    )
    await perform(() => count.set(0))
    expect(onError.mock.calls).toEqual([[new Error('empty')]])
    takeLogs()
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
