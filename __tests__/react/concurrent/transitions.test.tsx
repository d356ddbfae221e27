/** @jest-environment jsdom */
import { read } from 'ionium/functions'
import {
  api,
  atom,
  type AtomGetters,
  injectPromise,
  ion,
  useAtomSelector,
  useAtomValue,
  useReadAsyncAtom,
  useReadDeasyncAtom,
} from 'ionium/react'
import { memo, startTransition, Suspense, useState, useTransition, version } from 'react'
import { flushSync } from 'react-dom'
import { deferred } from '../support/requests.js'
import { reactIsIdle } from './reactIsIdle.js'
import { renderOnStage } from './renderOnStage.js'

const never = new Promise(() => {})
const page = atom('page', 1)
const count = atom('count', 1)

/** Page 2 never loads, so a transition to it stays pending. */
const Page = memo(() => {
  const number = useAtomValue(page)
  if (number === 2) throw never
  return <p>{`page ${number}`}</p>
})
const guardedPage = (
  <Suspense fallback={<p>fallback</p>}>
    <Page />
  </Suspense>
)
const Count = memo(() => <p>{`count ${useAtomValue(count)}`}</p>)

describe('an answer joins the transition that asked for it', () => {
  const fetchHead = async (number: number) => `head ${number}`
  const asQuery = ion('head', ({ get }) => api(fetchHead(get(page))))
  const asInjector = ion('head', ({ get }) => {
    const number = get(page)
    return injectPromise(() => fetchHead(number), [number])
  })
  const asWaterfall = ion('next', ({ get }) => api(Promise.resolve(get(asQuery).data)))
  function* $head() {
    return (yield fetchHead(read(page))) as string
  }

  test.each<[string, () => unknown]>([
    ['a query', () => useAtomSelector(({ get }) => get(asQuery).data)],
    ['injectPromise', () => useAtomSelector(({ get }) => get(asInjector).data)],
    ['a waterfall', () => useAtomSelector(({ get }) => get(asWaterfall).data)],
    ['a function atom', () => useReadDeasyncAtom($head).result],
  ])('from %s', async (_, useHead) => {
    const body = deferred<string>()
    const $body = () => (read(page) === 1 ? 'body 1' : body.promise)
    const Head = () => <p>{String(useHead())}</p>
    const Body = () => <p>{useReadAsyncAtom($body)}</p>
    const { ecosystem, stage } = await renderOnStage(
      <>
        <Head />
        <Suspense fallback={<p>fallback</p>}>
          <Body />
        </Suspense>
      </>,
    )
    await stage.shows('head 1', 'body 1')
    stage.screens.length = 0

    startTransition(() => void ecosystem.getInstance(page).setState(2))
    await reactIsIdle()
    body.resolve('body 2')
    await stage.shows('head 2', 'body 2')

    expect(stage.screens).toEqual([['head 2', 'body 2']])
  })
})

describe('a pending transition is left alone by', () => {
  test('a write to an atom that was written unseen in its task', async () => {
    const isMany = ({ get }: AtomGetters) => get(count) > 5
    const Amount = () => <p>{useAtomSelector(isMany) ? 'many' : 'few'}</p>
    const { ecosystem, stage } = await renderOnStage(
      [guardedPage, <Amount key="amount" />].map((child, key) => <div key={key}>{child}</div>),
    )

    ecosystem.getInstance(count).setState(2)
    startTransition(() => void ecosystem.getInstance(page).setState(2))
    await reactIsIdle()
    ecosystem.getInstance(count).setState(9)

    await stage.shows('page 1', 'many')
  })

  test('urgent writes in its own handler, and the renders of inline selectors for isPending', async () => {
    const selectPrices = jest.fn(({ get }: AtomGetters) => [0, 1, 2].map(id => id * get(page)))
    const Row = ({ id }: { id: number }) => (
      <p>{useAtomSelector(({ select }) => ({ price: select(selectPrices)[id] })).price}</p>
    )
    function List() {
      const [, start] = useTransition()
      const turn = () => {
        ecosystem.getInstance(count).setState(2)
        start(() => void ecosystem.getInstance(page).setState(2))
        ecosystem.getInstance(count).setState(3)
      }
      return (
        <button name="turn" onClick={turn}>
          {guardedPage}
          <Count />
          {[0, 1, 2].map(id => (
            <Row key={id} id={id} />
          ))}
        </button>
      )
    }
    const { ecosystem, stage } = await renderOnStage(<List />)

    stage.click('turn')
    await reactIsIdle()

    expect(stage.screen).toEqual(['page 1', 'count 3', '0', '1', '2'])
    expect(selectPrices).toHaveBeenCalledTimes(2)
  })

  // React 18 renders all transitions together.
  if (!version.startsWith('18.')) {
    test('another transition, which commits by itself', async () => {
      const { ecosystem, stage } = await renderOnStage(
        <>
          {guardedPage}
          <Count />
        </>,
      )

      startTransition(() => void ecosystem.getInstance(page).setState(2))
      await reactIsIdle()
      startTransition(() => void ecosystem.getInstance(count).setState(2))

      await stage.shows('page 1', 'count 2')
    })
  }
})

test.each([
  ['urgent', flushSync],
  ['a transition', startTransition],
])('a first render sees a write of its own handler, which is %s', async (_, run) => {
  const firstValues: number[] = []
  let open!: (isOpen: boolean) => void
  function Dialog() {
    firstValues.push(useAtomValue(count))
    return <p>dialog</p>
  }
  function App() {
    const [isOpen, setIsOpen] = useState(false)
    open = setIsOpen
    return (
      <>
        {isOpen && <Dialog />}
        <Count />
        {/* This render reads the count too, and never commits. */}
        <Suspense>
          <Count />
          <Stuck />
        </Suspense>
      </>
    )
  }
  const Stuck = () => {
    throw never
  }
  const { ecosystem, stage } = await renderOnStage(<App />)

  run(() => {
    ecosystem.getInstance(count).setState(5)
    open(true)
  })
  await stage.shows('dialog', 'count 5')

  expect(firstValues).toEqual([5])
})
