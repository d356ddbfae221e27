/** @jest-environment jsdom */
import { memo } from 'react'
import { atom, type AtomGetters, ion, useAtomSelector, useAtomValue } from 'ionium/react'
import { Catch, Value } from './support/components.js'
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

test('an atom that fails on a write throws at the writer, and components carry on', async () => {
  const title = ion('title', ({ select }) => select(titleOf, 'b'))
  await show([<StableRow key="a" id="a" />, <Value key="b" of={title} />])
  await perform(() => expect(keepOnlyA).toThrow(TypeError))
  expect(text()).toBe('rinse cook')

  await perform(() =>
    ecosystem.getInstance(todos).setState({ a: { title: 'dry' }, b: { title: 'bake' } }),
  )
  expect(text()).toBe('dry bake')
  expectOnlyEvaluationLogs()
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
