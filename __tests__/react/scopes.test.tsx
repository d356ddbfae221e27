/** @jest-environment jsdom */
import { Activity, type ReactNode, startTransition, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { injectPersistedStore } from 'ionium/persist'
import {
  atom,
  type AtomGetters,
  AtomProvider,
  createEcosystem,
  defineScope,
  EcosystemProvider,
  injectEffect,
  ScopeProvider,
  useAtomContext,
  useAtomData,
  useAtomInstance,
  useAtomSelector,
  useAtomValue,
} from 'ionium/react'
import { Catch, createGate, Loading, Value } from './support/components.js'
import { advance, perform, show, showRoot, showStrict, text, unmount } from './support/page.js'
import { deferred } from './support/requests.js'
import { cacheIds, ecosystem, nodeIds, takeLogs } from './support/sandbox.js'

const board = defineScope<string>('board')
const column = defineScope<number>('column', { parent: board })
const theme = defineScope<string>('theme')
const filter = board.atom('filter', '-')
const title = board.ion('title', ({ get }) => get(board) + get(filter))
const heading = column.ion('heading', ({ get }) => get(title) + get(column))

const inBoard = (value: string, children: ReactNode = <Value of={title} />, key = '') => (
  <ScopeProvider key={key} scope={board} value={value}>
    {children}
  </ScopeProvider>
)
const setFilter = (name: string, value: string) =>
  perform(() => ecosystem.getInstance(filter.in(name)).setState(value))

test('the nearest provider wins, others stay in force, and a scope passes through a provider of the same ecosystem', async () => {
  await showStrict(
    inBoard(
      'a',
      <ScopeProvider scope={theme} value="dark">
        <Value of={title} />
        {inBoard(
          'b',
          <EcosystemProvider ecosystem={ecosystem}>
            <ScopeProvider scope={column} value={1}>
              <Value of={heading} />
              <Value of={theme} />
            </ScopeProvider>
          </EcosystemProvider>,
        )}
      </ScopeProvider>,
    ),
  )
  await setFilter('b', '+')
  expect(text()).toBe('a- b+1 dark')
  unmount()
  expect(nodeIds()).toEqual([])
})

test.each<[string, ReactNode, RegExp]>([
  [
    'a hook has no provider',
    <Value of={title} />,
    /"title" belongs to the scope "board".*ScopeProvider/,
  ],
  [
    'a provider has no parent',
    <ScopeProvider scope={column} value={1} />,
    /"column" is within the scope "board"/,
  ],
  [
    'another ecosystem is between',
    inBoard(
      'a',
      <EcosystemProvider>
        <Value of={title} />
      </EcosystemProvider>,
    ),
    /"title" belongs/,
  ],
])('it throws if %s', async (_, ui, message) => {
  const onError = jest.fn()
  await show(<Catch onError={onError}>{ui}</Catch>)
  expect(onError.mock.calls[0][0].message).toMatch(message)
  takeLogs()
})

test('it works with no EcosystemProvider, and on a server', async () => {
  await showRoot(inBoard('a'))
  expect(text()).toBe('a-')
  const request = createEcosystem({ ssr: true })
  request.hydrate({ 'filter@board("b")': '!' })
  expect(
    renderToString(<EcosystemProvider ecosystem={request}>{inBoard('b')}</EcosystemProvider>),
  ).toBe('<p>b!</p>')
})

test('a selector has a cache for each set of values, and follows a change of value', async () => {
  const select = ({ get }: AtomGetters, end: string) => get(title) + end
  const Both = () => (
    <p>{useAtomSelector(select, '!') + useAtomSelector(({ get }) => get(title))}</p>
  )
  const page = (last: string) =>
    ['a', 'a', last].map((value, at) => inBoard(value, <Both />, `${at}`))
  await show(page('b'))
  await show(page('c'))
  await setFilter('a', '+')
  expect([text(), cacheIds().length]).toEqual(['a+!a+ a+!a+ c-!c-', 5])
})

test('useAtomContext finds the instance of its own scope', async () => {
  const Inner = () => <p>{useAtomContext(title, []).getState()}</p>
  const Outer = () => (
    <AtomProvider instance={useAtomInstance(title)}>
      {[<Inner key="own" />, inBoard('b', <Inner />)]}
    </AtomProvider>
  )
  await show(inBoard('a', <Outer />))
  expect(text()).toBe('a- b-')
})

describe('lifetime', () => {
  test('logging out is one change of a value', async () => {
    const user = defineScope<string>('user')
    const log: string[] = []
    const language = atom('language', 'en')
    const draft = user.atom('draft', () => injectPersistedStore('empty'))
    const socket = user.ion('socket', ({ get }) => {
      const name = get(user)
      injectEffect(() => () => void log.push(`closed ${name}`), [])
      return get(language)
    })
    const inbox = user.asyncIon('inbox', ({ get, signal }) => {
      const name = get(user)
      signal.onabort = () => log.push(`aborted ${name}`)
      return new Promise(() => {})
    })
    const app = (name: string) => (
      <ScopeProvider scope={user} value={name}>
        <Value of={draft} />
        <Value of={socket} />
        <Loading>
          <Value of={inbox} />
        </Loading>
      </ScopeProvider>
    )
    await showStrict(app('ada'))
    await perform(() => {
      ecosystem.getInstance(draft.in('ada')).setState('secret')
      ecosystem.getInstance(language).setState('fr')
    })

    await showStrict(app('bo'))
    expect([text(), log.sort()]).toEqual(['empty fr loading', ['aborted ada', 'closed ada']])
    expect(nodeIds().filter(id => id.includes('ada'))).toEqual([])
    await showStrict(app('ada'))
    expect(text()).toBe('secret fr loading')
    await show(null)
  })

  test('an instance that something outside depends on goes when that lets go', async () => {
    await show(inBoard('a'))
    const stop = ecosystem.getInstance(title.in('a')).addDependent()
    await show(null)
    expect(nodeIds().filter(id => id.includes('@board'))).toHaveLength(3)
    stop()
    expect(nodeIds()).toEqual([])
  })

  test('a ttl may be longer than a timer can wait', async () => {
    const month = 30 * 24 * 3600 * 1000
    const tab = defineScope<number>('tab', { ttl: month })
    const scroll = tab.atom('scroll', 0)
    await show(
      <ScopeProvider scope={tab} value={1}>
        <Value of={scroll} />
      </ScopeProvider>,
    )
    const instance = ecosystem.getInstance(scroll.in(1))
    await show(null)

    await advance(month - 1)
    expect(instance.status).not.toBe('Destroyed')
    await advance(1)
    expect(instance.status).toBe('Destroyed')
  })

  test("instances outlive their provider by the scope's ttl", async () => {
    const tab = defineScope<number>('tab', { ttl: 1000 })
    const scroll = tab.atom('scroll', 0)
    const page = (
      <ScopeProvider scope={tab} value={1}>
        <Value of={scroll} />
      </ScopeProvider>
    )
    await show(page)
    await perform(() => ecosystem.getInstance(scroll.in(1)).setState(5))
    const seen = []
    for (const pause of [999, 999, 1000]) {
      await show(null)
      await advance(pause)
      await show(page)
      seen.push(text())
    }
    expect(seen).toEqual(['5', '5', '0'])
  })

  test('a swap of providers, a suspension and a hidden Activity lose nothing', async () => {
    const { Gate, open } = createGate()
    const page = (key: string, extra?: ReactNode, mode: 'hidden' | 'visible' = 'visible') => {
      const content = <Loading>{[inBoard('a', undefined, key), extra]}</Loading>
      return showStrict(Activity ? <Activity mode={mode}>{content}</Activity> : content)
    }
    await page('first')
    await setFilter('a', '+')
    await page('second')
    await page('second', <Gate key="gate" />)
    await advance(20_000)
    await perform(open)
    await page('second', undefined, 'hidden')
    await advance(20_000)
    await page('second')
    expect(text()).toBe('a+')
  })

  test('an abandoned render releases what it created, and only that', async () => {
    const { Gate } = createGate()
    await setFilter('a', '+')
    await show(<Loading>{[inBoard('a'), <Gate key="gate" />]}</Loading>)
    await show(null)
    await advance(10_000)
    expect(nodeIds()).toEqual(['filter@board("a")'])
  })

  test('what a late callback creates in a scope that has ended goes too', async () => {
    const late = board.ion(
      'late',
      ({ getInstance }) =>
        () =>
          getInstance(filter).setState('secret'),
    )
    const Holder = () => (useAtomValue(late), null)
    await show(inBoard('a', <Holder />))
    const write = ecosystem.get(late.in('a'))
    await show(null)
    write()
    await advance(1)
    expect(nodeIds()).toEqual([])
  })

  test('mounted hooks get new instances after end', async () => {
    await show(inBoard('a'))
    await setFilter('a', '+')
    await perform(() => board.end(ecosystem, 'a'))
    expect(text()).toBe('a-')
    await show(null)
    expect(nodeIds()).toEqual([])
  })
})

test('a change of value in a transition keeps the old screen until the new atoms have loaded', async () => {
  const answers = { a: deferred<string>(), b: deferred<string>() }
  const cards = board.asyncIon('cards', ({ get }) => answers[get(board) as 'a'].promise)
  const Cards = () => <p>{useAtomData(cards) + useAtomValue(board)}</p>
  let go!: (value: string) => void
  function App() {
    const [value, setValue] = useState('a')
    go = next => startTransition(() => setValue(next))
    return inBoard(
      value,
      <Loading>
        <Cards />
      </Loading>,
    )
  }
  await show(<App />)
  await perform(() => answers.a.resolve('A'))
  await perform(() => go('b'))
  await advance(20_000)
  expect(text()).toBe('Aa')
  await perform(() => answers.b.resolve('B'))
  expect([text(), nodeIds().filter(id => id.includes('"a"'))]).toEqual(['Bb', []])
})
