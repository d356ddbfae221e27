/** @jest-environment jsdom */
import { useEcosystem, zeduxTypes, type Ecosystem } from 'ionium/react'
import { memo, Profiler, startTransition, useState } from 'react'
import { flushSync } from 'react-dom'
import { reactIsIdle } from './reactIsIdle.js'
import { countAtom, readers } from './readers.js'
import { renderOnStage } from './renderOnStage.js'

type Write = (ecosystem: Ecosystem) => void
type Schedule = (handler: () => void) => void

const setCount: Write = ecosystem => ecosystem.getInstance(countAtom).setState(1)

const schedules: [string, Schedule][] = [
  ['a click handler', handler => handler()],
  ['a timer', handler => setTimeout(handler)],
  ['a promise callback', handler => Promise.resolve().then(handler)],
  ['a transition', startTransition],
  ['flushSync', flushSync],
]

const before = ['count 0', 'double 0', 'local 0']
const after = ['count 1', 'double 2', 'local 1']

describe.each(readers)('$hook', ({ Reader }) => {
  // Memoised, so that only the write can re-render it.
  const MemoReader = memo(Reader)

  async function writeWithReactState(write: Write, schedule: Schedule) {
    const onCommit = jest.fn()

    function App() {
      const ecosystem = useEcosystem()
      const [local, setLocal] = useState(0)
      const handler = () => {
        write(ecosystem)
        setLocal(1)
      }
      return (
        <Profiler id="app" onRender={onCommit}>
          <button name="write" onClick={() => schedule(handler)} />
          <MemoReader of="count" />
          <MemoReader of="double" />
          <p>{`local ${local}`}</p>
        </Profiler>
      )
    }

    const { stage } = await renderOnStage(<App />)
    onCommit.mockClear()
    stage.click('write')
    await stage.shows(...after)
    await reactIsIdle()
    return { commits: onCommit.mock.calls.length, screens: stage.screens }
  }

  test.each(schedules)('a write and React state set in %s commit together', async (_, schedule) => {
    expect(await writeWithReactState(setCount, schedule)).toEqual({
      commits: 1,
      screens: [before, after],
    })
  })

  test('a batch in a transition commits together with React state', async () => {
    const write: Write = ecosystem => ecosystem.batch(() => setCount(ecosystem))

    expect(await writeWithReactState(write, startTransition)).toEqual({
      commits: 1,
      screens: [before, after],
    })
  })

  test('a write whose flush is put off may commit later, but reaches all readers at once', async () => {
    const write: Write = ecosystem => ecosystem.getInstance(countAtom).setState(1, zeduxTypes.batch)

    const { screens } = await writeWithReactState(write, handler => handler())

    const readings = new Set(screens.map(([count, double]) => `${count}, ${double}`))
    expect([...readings]).toEqual(['count 0, double 0', 'count 1, double 2'])
  })
})
