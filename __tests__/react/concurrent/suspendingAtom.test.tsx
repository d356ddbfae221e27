/** @jest-environment jsdom */
import { api, atom, ion, useAtomInstance, useAtomValue } from 'ionium/react'
import { Suspense, useTransition } from 'react'
import { Gate } from './Gate.js'
import { reactIsIdle } from './reactIsIdle.js'
import { renderOnStage } from './renderOnStage.js'

const pageAtom = atom('page', 1)

type Load = (page: number) => Promise<string>

function followedByIon(load: Load) {
  const textAtom = ion('text', ({ get }) => api(load(get(pageAtom))))
  return function useText() {
    return useAtomValue(textAtom).data
  }
}

function passedAsParam(load: Load) {
  const textAtom = atom('text', (page: number) => api(load(page)), { ttl: 0 })
  return function useText() {
    return useAtomValue(textAtom, [useAtomValue(pageAtom)]).data
  }
}

describe.each([
  ['gives an ion a new promise', followedByIon],
  ['moves a reader to an instance that is loading', passedAsParam],
])('a write that %s', (_, createHook) => {
  async function turnPage(button: 'in a transition' | 'urgently') {
    const gate = new Gate()
    const load = jest.fn(async (page: number) => {
      if (page === 2) await gate.promise
      return `text ${page}`
    })
    const useText = createHook(load)
    const Text = () => <p>{useText()}</p>
    const PageNumber = () => <p>{`page ${useAtomValue(pageAtom)}`}</p>

    function Controls() {
      const page = useAtomInstance(pageAtom)
      const [isPending, startTransition] = useTransition()
      const turn = () => void page.setState(2)
      return (
        <>
          <button name="urgently" onClick={turn} />
          <button name="in a transition" onClick={() => startTransition(turn)} />
          {isPending && <p>pending</p>}
        </>
      )
    }

    const { stage } = await renderOnStage(
      <>
        <Controls />
        <PageNumber />
        <Suspense fallback={<p>fallback</p>}>
          <Text />
        </Suspense>
      </>,
    )
    await stage.shows('page 1', 'text 1')
    stage.screens.length = 0

    stage.click(button)
    await reactIsIdle()
    gate.open()
    await stage.shows('page 2', 'text 2')
    expect(load.mock.calls).toEqual([[1], [2]])
    return stage.screens
  }

  test('keeps the old screen, pending, if it is made in a transition', async () => {
    expect(await turnPage('in a transition')).toEqual([
      ['pending', 'page 1', 'text 1'],
      ['page 2', 'text 2'],
    ])
  })

  test('shows the fallback if it is urgent', async () => {
    expect(await turnPage('urgently')).toEqual([
      ['page 2', 'fallback'],
      ['page 2', 'text 2'],
    ])
  })
})
