/** @jest-environment jsdom */
import { memo } from 'react'
import { read } from 'ionium/functions'
import {
  api,
  atom,
  type AtomGetters,
  ion,
  useAtomSelector,
  useAtomValue,
  useReadAtom,
} from 'ionium/react'
import { Catch, Loading, Value } from './support/components.js'
import { advance, perform, show, text, unmount } from './support/page.js'
import { ecosystem, nodeIds, takeLogs } from './support/sandbox.js'

const todos = atom<Record<string, { title: string }>>('todos', {
  a: { title: 'wash' },
  b: { title: 'cook' },
})
const titleOf = ({ get }: AtomGetters, id: string) => get(todos)[id].title
const keepOnlyA = () => ecosystem.getInstance(todos).setState({ a: { title: 'rinse' } })

const StableRow = memo(({ id }: { id: string }) => <p>{useAtomSelector(titleOf, id)}</p>)
const InlineRow = memo(({ id }: { id: string }) => (
  <p>{useAtomSelector(({ get }) => get(todos)[id].title)}</p>
))

function expectOnlyEvaluationLogs() {
  for (const log of takeLogs()) expect(log).toMatch(/while (running selector|evaluating atom)/)
}

describe.each([
  ['stable', StableRow],
  ['inline', InlineRow],
])('a %s selector that only hooks hold', (_, Row) => {
  test('fails unnoticed when the same write removes its component', async () => {
    const List = () => Object.keys(useAtomValue(todos)).map(id => <Row key={id} id={id} />)
    await show(<List />)
    await perform(() => expect(keepOnlyA).not.toThrow())
    expect(text()).toBe('rinse')
    unmount()
    expect(nodeIds()).toEqual(['todos'])
    expectOnlyEvaluationLogs()
  })

  test('throws in render, not at the writer, when its component stays', async () => {
    const onError = jest.fn()
    await show(
      <>
        <Row id="a" />
        <Catch onError={onError}>
          <Row id="b" />
        </Catch>
      </>,
    )
    await perform(() => expect(keepOnlyA).not.toThrow())
    expect(text()).toBe('rinse failed')
    expect(onError.mock.calls).toEqual([[expect.any(TypeError)]])
    expectOnlyEvaluationLogs()
  })

  test('recovers when a later write mends it before the render', async () => {
    await show(<Row id="b" />)
    await perform(() => {
      keepOnlyA()
      ecosystem.getInstance(todos).setState({ b: { title: 'bake' } })
    })
    expect(text()).toBe('bake')
    expectOnlyEvaluationLogs()
  })

  test('recovers when the same render gives it a valid argument', async () => {
    const Last = () => <Row id={Object.keys(useAtomValue(todos)).at(-1)!} />
    await show(<Last />)
    await perform(keepOnlyA)
    expect(text()).toBe('rinse')
    expectOnlyEvaluationLogs()
  })

  test('leaves no cache when its first run fails', async () => {
    await show(
      <Catch>
        <Row id="missing" />
      </Catch>,
    )
    expect(text()).toBe('failed')
    expect(nodeIds()).toEqual(['todos'])
    expectOnlyEvaluationLogs()
  })
})

describe('an atom that fails on a write', () => {
  const title = ion('title', ({ select }) => select(titleOf, 'b'))
  const direct = ion('direct', ({ get }) => get(todos).b.title)
  const shout = ion('shout', ({ get }) => get(direct).toUpperCase())
  const $direct = () => read(direct)
  const Selected = () => <p>{useAtomSelector(({ get }) => get(shout))}</p>
  const Read = () => <p>{useReadAtom($direct)}</p>
  const restore = () =>
    ecosystem.getInstance(todos).setState({ a: { title: 'dry' }, b: { title: 'cook' } })

  test.each([
    ['it', <Value of={direct} />],
    ['an ion that is derived from it', <Value of={shout} />],
    ['an ion whose selector has failed', <Value of={title} />],
    ['a selector that is derived from it', <Selected />],
    ['a function atom that is derived from it', <Read />],
  ])('throws at the writer, and at the boundary of a component that reads %s', async (_, ui) => {
    const page = (key: number) => [<StableRow key="a" id="a" />, <Catch key={key}>{ui}</Catch>]
    await show(page(0))
    await perform(() => expect(keepOnlyA).toThrow(TypeError))
    expect(text()).toBe('rinse failed')

    await show(page(1))
    expect(text()).toBe('rinse failed')

    await perform(restore)
    await show(page(2))
    expect(text().toLowerCase()).toBe('dry cook')
    expectOnlyEvaluationLogs()
  })

  test('reaches no boundary if it recovers before React renders', async () => {
    await show(<Value of={shout} />)
    await perform(() => {
      expect(keepOnlyA).toThrow(TypeError)
      restore()
    })
    expect(text()).toBe('COOK')
    expectOnlyEvaluationLogs()
  })

  test('reaches no boundary if the same update removes its reader', async () => {
    const List = () => 'b' in useAtomValue(todos) && <Value of={direct} />
    await show(<List />)
    await perform(() => expect(keepOnlyA).toThrow(TypeError))
    expect(text()).toBe('')
    expectOnlyEvaluationLogs()
  })

  test('can be shown again once it has been set', async () => {
    ecosystem.get(direct)
    expect(keepOnlyA).toThrow(TypeError)
    ecosystem.getInstance(direct).setState('by hand')
    await show(<Value of={shout} />)
    expect(text()).toBe('BY HAND')
    expectOnlyEvaluationLogs()
  })

  test('ends the wait of a reader that is suspended on its earlier promise', async () => {
    const slow = ion('slow', ({ get }) => get(todos).b.title && api(new Promise(() => {})))
    await show(
      <Catch>
        <Loading>
          <Value of={slow} />
        </Loading>
      </Catch>,
    )
    await perform(() => expect(keepOnlyA).toThrow(TypeError))
    expect(text()).toBe('failed')
    expectOnlyEvaluationLogs()
  })
})

test('a factory that throws reaches the error boundary, and a retry can succeed', async () => {
  const failure = new Error('offline')
  const onError = jest.fn()
  let isOnline = false
  const feed = atom(
    'feed',
    () => {
      if (!isOnline) throw failure
      return 'news'
    },
    { ttl: 0 },
  )
  const attempt = (key: number) => (
    <Catch key={key} onError={onError}>
      <Value of={feed} />
    </Catch>
  )
  await show(attempt(1))
  expect(onError.mock.calls).toEqual([[failure]])
  expect(nodeIds()).toEqual([])
  expectOnlyEvaluationLogs()

  isOnline = true
  await show(attempt(2))
  expect(text()).toBe('news')
})

test('readers that an error boundary removes release what they held', async () => {
  const draft = atom('draft', 'text', { ttl: 0 })
  function Editor({ crash = false }) {
    const length = useAtomSelector(({ get }) => get(draft).length)
    if (crash) throw new Error('crash')
    return <p>{length}</p>
  }
  const page = (crash: boolean) => (
    <Catch>
      <Value of={draft} />
      <Editor crash={crash} />
    </Catch>
  )
  await show(page(false))
  await show(page(true))
  expect(text()).toBe('failed')
  await advance(10_000)
  expect(nodeIds()).toEqual([])
})
