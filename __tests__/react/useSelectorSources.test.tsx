/** @jest-environment jsdom */
import { useSelector } from 'ionium/react'
import { atom } from 'ionium/standalone'
import { startTransition, StrictMode, useEffect, useLayoutEffect, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { raise } from '../standalone/support.js'
import { Catch, createGate, Loading } from './support/components.js'
import { perform, showHook, showRoot, text } from './support/page.js'
import { takeLogs } from './support/sandbox.js'
import { createForeign, createMixed, Show, type Source } from './support/sources.js'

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
