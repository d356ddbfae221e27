/** @jest-environment jsdom */
import { useAtomInstance } from 'ionium/react'
import { Suspense, useState, useTransition, type ReactNode } from 'react'
import { Gate } from './Gate.js'
import { until } from './paints.js'
import { reactIsIdle } from './reactIsIdle.js'
import { countAtom, otherAtom, readers } from './readers.js'
import { renderOnStage } from './renderOnStage.js'

describe.each(readers)('$hook, while a transition that wrote is pending', ({ Reader }) => {
  /** Starts a transition that sets the count to 1, and that stays pending until `finish`. */
  async function startPendingWrite(mountedLater?: ReactNode, mountedFirst?: ReactNode) {
    const gate = new Gate()

    function NextPage() {
      gate.pass()
      return <p>next page</p>
    }

    function Later() {
      const [isMounted, setMounted] = useState(false)
      return (
        <button name="mount" onClick={() => setMounted(true)}>
          {isMounted ? mountedLater : mountedFirst}
        </button>
      )
    }

    function App() {
      const count = useAtomInstance(countAtom)
      const other = useAtomInstance(otherAtom)
      const [hasNavigated, setNavigated] = useState(false)
      const [isPending, startTransition] = useTransition()
      const navigate = () => {
        count.setState(1)
        setNavigated(true)
      }
      return (
        <>
          <button name="navigate" onClick={() => startTransition(navigate)} />
          <button name="add ten" onClick={() => count.setState(value => value + 10)} />
          <button name="set other" onClick={() => other.setState(5)} />
          {isPending && <p>pending</p>}
          <Reader of="count" />
          <Reader of="double" />
          <Later />
          <Suspense fallback={<p>fallback</p>}>{hasNavigated && <NextPage />}</Suspense>
        </>
      )
    }

    const { ecosystem, stage } = await renderOnStage(<App />)
    stage.click('navigate')
    await until(() => gate.wasReached)
    await reactIsIdle()
    expect(stage.screen.slice(0, 3)).toEqual(['pending', 'count 0', 'double 0'])
    stage.screens.length = 0

    async function finish() {
      await reactIsIdle()
      gate.open()
      await until(() => stage.screen.includes('next page'))
      await reactIsIdle()
    }

    return { ecosystem, finish, stage }
  }

  test.each([
    ['count', 'count 1'],
    ['double', 'double 2'],
    // Nothing has read this ion before.
    ['sum', 'sum 1'],
  ] as const)(
    'an urgent mount that reads the %s brings every reader up to date',
    async (of, line) => {
      const { finish, stage } = await startPendingWrite(<Reader of={of} />)

      stage.click('mount')
      await finish()

      expect(stage.screens).toEqual([
        ['pending', 'count 1', 'double 2', line],
        ['count 1', 'double 2', line, 'next page'],
      ])
    },
  )

  test('an urgent render that turns a reader to the count brings the others up to date', async () => {
    const { finish, stage } = await startPendingWrite(<Reader of="count" />, <Reader of="other" />)

    stage.click('mount')
    await finish()

    expect(stage.screens).toEqual([
      ['pending', 'count 1', 'double 2', 'count 1'],
      ['count 1', 'double 2', 'count 1', 'next page'],
    ])
  })

  test('an urgent write that shares an ion with the count brings every reader up to date', async () => {
    const { finish, stage } = await startPendingWrite(null, <Reader of="sum" />)

    stage.click('set other')
    await finish()

    expect(stage.screens).toEqual([
      ['pending', 'count 1', 'double 2', 'sum 6'],
      ['count 1', 'double 2', 'sum 6', 'next page'],
    ])
  })

  test('an urgent mount that reads something else leaves the transition alone', async () => {
    const { finish, stage } = await startPendingWrite(<Reader of="other" />)

    stage.click('mount')
    await finish()

    expect(stage.screens).toEqual([
      ['pending', 'count 0', 'double 0', 'other 0'],
      ['count 1', 'double 2', 'other 0', 'next page'],
    ])
  })

  test('an urgent write to something else leaves the transition alone', async () => {
    const { finish, stage } = await startPendingWrite(null, <Reader of="other" />)

    stage.click('set other')
    await finish()

    expect(stage.screens).toEqual([
      ['pending', 'count 0', 'double 0', 'other 5'],
      ['count 1', 'double 2', 'other 5', 'next page'],
    ])
  })

  test("an urgent write builds on the transition's write", async () => {
    const { finish, stage } = await startPendingWrite()

    stage.click('add ten')
    await finish()

    expect(stage.screens).toEqual([
      ['pending', 'count 11', 'double 22'],
      ['count 11', 'double 22', 'next page'],
    ])
  })

  test("code outside React already reads the transition's write", async () => {
    const { ecosystem, stage } = await startPendingWrite()

    expect(ecosystem.get(countAtom)).toBe(1)
    expect(stage.screen).toContain('count 0')
  })
})
