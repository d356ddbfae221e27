/** @jest-environment jsdom */
import { useLayoutEffect } from 'react'
import { atom, type AtomGetters, type SelectorCache, useAtomSelector } from 'ionium/react'
import { remoteAtom } from './support/requests.js'
import { advance, perform, show, showHook, text } from './support/page.js'
import { cacheIds, dependentsOf, ecosystem, nodeIds } from './support/sandbox.js'

const stock = atom('stock', { tea: 1, jam: 2 })
type Item = 'tea' | 'jam'

const restock = (item: Item, amount: number) =>
  perform(() => ecosystem.getInstance(stock).setStateDeep({ [item]: amount }))

const stockOf = ({ get }: AtomGetters, item: Item) => get(stock)[item]

test('a component renders only when the result changes', async () => {
  const { renders } = await showHook(() => useAtomSelector(stockOf, 'tea'))
  await restock('jam', 9)
  await restock('tea', 5)
  expect(renders).toEqual([1, 5])
  expect(dependentsOf(cacheIds()[0])).toEqual(['useAtomSelector'])
})

test('a stable selector runs once, however many components use it or render again', async () => {
  const selector = jest.fn(stockOf)
  const Tea = () => <p>{useAtomSelector(selector, 'tea')}</p>
  const shelves = () => [1, 2, 3].map(key => <Tea key={key} />)
  await show(shelves())
  await show(shelves())
  expect(selector).toHaveBeenCalledTimes(1)
  await restock('tea', 5)
  expect(text()).toBe('5 5 5')
  expect(selector).toHaveBeenCalledTimes(2)
})

test('a force-destroyed cache is made again', async () => {
  const { renders } = await showHook(() => useAtomSelector(stockOf, 'tea'))
  await perform(() => ecosystem.selectors.destroyCache(stockOf, ['tea'], true))
  await advance()
  await restock('tea', 5)
  expect(renders).toEqual([1, 1, 5])
})

test('stable and inline selectors recover from a reset', async () => {
  const { latest } = await showHook(() => [
    useAtomSelector(stockOf, 'tea'),
    useAtomSelector(({ get }) => get(stock).tea),
  ])
  await restock('tea', 5)
  await perform(() => ecosystem.reset())
  expect(latest()).toEqual([1, 1])
  await restock('tea', 6)
  expect(latest()).toEqual([6, 6])
  expect(cacheIds()).toHaveLength(2)
})

test('a selector sees a loading atom instead of suspending', async () => {
  const [menu, requests] = remoteAtom('menu')
  const { renders } = await showHook(() => useAtomSelector(({ get }) => get(menu).status))
  await perform(() => requests[0].resolve('soup'))
  expect(renders).toEqual(['loading', 'success'])
})

test('a cache can be passed on any render', async () => {
  const cacheOf = (item: Item) => ecosystem.selectors.getCache(stockOf, [item])
  const hook = await showHook(
    (cache?: SelectorCache<number, any>) =>
      useAtomSelector(cache ?? (({ get }) => -get(stock).tea)),
    cacheOf('tea'),
  )
  await restock('tea', 5)
  await hook.rerender(undefined)
  await hook.rerender(cacheOf('jam'))
  await restock('jam', 6)
  expect(hook.renders).toEqual([1, 5, -5, 2, 6])
  expect(cacheIds()).toEqual([cacheOf('jam').id])
})

test('a write between render and commit is caught up with', async () => {
  function Delivery() {
    useLayoutEffect(() => void ecosystem.getInstance(stock).setStateDeep({ tea: 5 }), [])
    return null
  }
  const Tea = () => <p>{useAtomSelector(({ get }) => get(stock).tea)}</p>
  await show([<Delivery key="delivery" />, <Tea key="tea" />])
  expect(text()).toBe('5')
})

describe('args', () => {
  test('that differ move the hook to their own cache, and release the old one', async () => {
    const hook = await showHook((item: Item) => useAtomSelector(stockOf, item), 'tea')
    await hook.rerender('jam')
    await restock('tea', 5)
    await restock('jam', 6)
    expect(hook.renders).toEqual([1, 2, 6])
    expect(cacheIds()).toEqual([ecosystem.selectors.getCacheId(stockOf, ['jam'])])
  })

  test('that already have a cache do not run the selector', async () => {
    const selector = jest.fn(stockOf)
    ecosystem.selectors.getCache(selector, ['jam'])
    const hook = await showHook((item: Item) => useAtomSelector(selector, item), 'tea')
    await hook.rerender('jam')
    expect(hook.latest()).toBe(2)
    expect(selector.mock.calls.map(([, item]) => item)).toEqual(['jam', 'tea'])
  })

  test('with an equal hash share a cache', async () => {
    const selector = jest.fn(
      ({ get }: AtomGetters, query: { item: Item }) => get(stock)[query.item],
    )
    const hook = await showHook(() => useAtomSelector(selector, { item: 'tea' }))
    await hook.rerender()
    expect(selector).toHaveBeenCalledTimes(1)
    await restock('tea', 5)
    expect(hook.renders).toEqual([1, 1, 5])
  })

  test('are kept while argsComparator calls them the same', async () => {
    const argsComparator = jest.fn(([next]: [string], [old]: [string]) => next[0] === old[0])
    const describeTea = {
      argsComparator,
      selector: ({ get }: AtomGetters, unit: string) => `${get(stock).tea} ${unit}`,
    }
    const hook = await showHook((unit: string) => useAtomSelector(describeTea, unit), 'box')
    expect(argsComparator).not.toHaveBeenCalled()
    await hook.rerender('bag')
    expect(argsComparator).toHaveBeenLastCalledWith(['bag'], ['box'])
    await restock('tea', 5)
    await hook.rerender('tin')
    expect(argsComparator).toHaveBeenCalledWith(['tin'], ['box'])
    expect(hook.renders).toEqual(['1 box', '1 box', '5 box', '5 tin'])
  })

  test('that argsComparator kept are what a new inline config gets', async () => {
    const hook = await showHook(
      (item: Item) => useAtomSelector({ argsComparator: () => true, selector: stockOf }, item),
      'tea',
    )
    await hook.rerender('jam')
    expect(hook.renders).toEqual([1, 1])
  })

  test.each([
    ['stable', false],
    ['inline', true],
  ])('of a %s selector change without its ttl: 0 dependency dying', async (_, isInline) => {
    const connect = jest.fn(() => 'row')
    const table = atom('table', connect, { ttl: 0 })
    const rowAt = ({ get }: AtomGetters, index: number) => `${get(table)} ${index}`
    const hook = await showHook(
      (index: number) =>
        useAtomSelector(isInline ? (getters, at) => rowAt(getters, at) : rowAt, index),
      1,
    )
    for (const index of [2, 3, 1]) await hook.rerender(index)
    expect(hook.renders).toEqual(['row 1', 'row 2', 'row 3', 'row 1'])
    expect(connect).toHaveBeenCalledTimes(1)
    expect(cacheIds()).toHaveLength(1)
  })
})

describe('an inline selector', () => {
  test('keeps its cache, and runs once in each render with the latest variables', async () => {
    const selectors: unknown[] = []
    const hook = await showHook((item: Item) => {
      const selector = ({ get }: AtomGetters) => (selectors.push(selector), get(stock)[item])
      return useAtomSelector(selector)
    }, 'tea')
    const ids = cacheIds()
    await hook.rerender('jam')
    expect(hook.renders).toEqual([1, 2])
    expect(selectors).toHaveLength(2)
    expect(cacheIds()).toEqual(ids)
    expect(ecosystem.selectors.findAll()[ids[0]].selectorRef).toBe(selectors[1])
  })

  test('follows only what it last read', async () => {
    const price = atom('price', (item: Item) => item.charCodeAt(0), { ttl: 0 })
    const hook = await showHook(
      (item: Item) => useAtomSelector(({ get }) => get(price, [item])),
      'tea',
    )
    await hook.rerender('jam')
    expect(nodeIds()).toEqual([...cacheIds(), 'price-["jam"]'])
    await perform(() => ecosystem.getInstance(price, ['jam']).setState(3))
    expect(hook.latest()).toBe(3)
  })

  test('renders for a result that equals one from before its variables changed', async () => {
    const hook = await showHook(
      (item: Item) => useAtomSelector(({ get }) => get(stock)[item]),
      'tea',
    )
    await hook.rerender('jam')
    await restock('jam', 1)
    expect(hook.renders).toEqual([1, 2, 1])
  })

  test('that returns a fresh object renders once to mount and once per update', async () => {
    const hook = await showHook(() => useAtomSelector(({ get }) => ({ tea: get(stock).tea })))
    await restock('tea', 5)
    await hook.rerender()
    await advance(60_000)
    expect(hook.renders).toEqual([{ tea: 1 }, { tea: 5 }, { tea: 5 }])
  })

  test('keeps the old result while resultsComparator calls it the same', async () => {
    const hook = await showHook(() =>
      useAtomSelector({
        resultsComparator: (next: number[], old: number[]) => next[0] === old[0],
        selector: ({ get }) => [get(stock).tea],
      }),
    )
    await restock('jam', 9)
    await hook.rerender()
    expect(hook.renders[1]).toBe(hook.renders[0])
    await restock('tea', 5)
    expect(hook.renders).toEqual([[1], [1], [5]])
  })

  test('can switch between a function and a config that wraps it', async () => {
    const hook = await showHook(
      (wrap: boolean) => useAtomSelector(wrap ? { selector: stockOf } : stockOf, 'tea'),
      false,
    )
    const ids = cacheIds()
    await hook.rerender(true)
    expect(cacheIds()).toEqual(ids)
    await hook.rerender(false)
    await restock('tea', 5)
    expect(hook.renders).toEqual([1, 1, 1, 5])
    expect(cacheIds()).toHaveLength(1)
  })
})

describe('a new reference gets a cache of its own', () => {
  const named = (name: string, item: Item) => ({
    name,
    selector: ({ get }: AtomGetters) => get(stock)[item],
  })

  async function switchSelector(nextName: string, prepare?: (old: any, next: any) => void) {
    const [old, next] = [named('amount', 'tea'), named(nextName, 'jam')]
    const hook = await showHook((config: typeof old) => useAtomSelector(config), old)
    const oldCache = ecosystem.selectors.find(old)!
    prepare?.(old, next)
    await hook.rerender(next)
    expect(hook.renders).toEqual([1, 2])
    expect(ecosystem.selectors.find(next)!.id).not.toBe(oldCache.id)
    return oldCache
  }

  test('when its name differs', async () => {
    expect((await switchSelector('other')).isDestroyed).toBe(true)
  })

  test('when the ecosystem already knows it', async () => {
    const oldCache = await switchSelector('amount', (_, next) =>
      ecosystem.selectors.getCacheId(next),
    )
    expect(oldCache.isDestroyed).toBe(true)
  })

  test('when the old cache has another dependent', async () => {
    const oldCache = await switchSelector('amount', old =>
      ecosystem.selectors.addDependent(ecosystem.selectors.getCache(old)),
    )
    await restock('tea', 5)
    expect(oldCache.result).toBe(5)
  })
})
