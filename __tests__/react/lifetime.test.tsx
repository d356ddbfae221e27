/** @jest-environment jsdom */
import { startTransition, useState } from 'react'
import {
  atom,
  type AtomGetters,
  EcosystemProvider,
  getEcosystem,
  useAtomInstance,
  useAtomSelector,
  useAtomValue,
} from 'ionium/react'
import { Catch, createGate, Data, Loading, Value } from './support/components.js'
import { advance, click, perform, show, showRoot, text, unmount } from './support/page.js'
import { remoteAtom } from './support/requests.js'
import { cacheIds, dependentsOf, ecosystem, nodeIds } from './support/sandbox.js'

const draft = atom('draft', 'blank', { ttl: 0 })
const write = (value: string) => perform(() => ecosystem.getInstance(draft).setState(value))

function Editor() {
  useAtomInstance(draft)
  return <p>{`${useAtomValue(draft)}/${useAtomSelector(({ get }) => get(draft).length)}`}</p>
}

describe('unmounting', () => {
  test('releases caches and ttl: 0 instances within the commit', async () => {
    await show(<Editor />)
    unmount()
    expect(nodeIds()).toEqual([])
  })

  test('starts the ttl only when the last reader leaves', async () => {
    const recent = atom('recent', 'files', { ttl: 500 })
    await show([1, 2].map(key => <Value key={key} of={recent} />))
    const instance = ecosystem.getInstance(recent)
    await show([<Value key={1} of={recent} />])
    await advance(60_000)
    expect(instance.status).toBe('Active')
    unmount()
    await advance(499)
    expect(instance.status).toBe('Stale')
    await advance(1)
    expect(instance.status).toBe('Destroyed')
  })

  test('releases a reader that a new suspension is hiding', async () => {
    const { Gate } = createGate()
    await show(<Loading>{[<Editor key="editor" />]}</Loading>)
    await show(<Loading>{[<Editor key="editor" />, <Gate key="gate" />]}</Loading>)
    unmount()
    expect(nodeIds()).toEqual([])
  })

  test('destroys the ecosystem of a provider that a new suspension is hiding', async () => {
    const { Gate } = createGate()
    const page = (isGated: boolean) => (
      <Loading>
        <EcosystemProvider id="notes">{isGated ? <Gate /> : <Editor />}</EcosystemProvider>
      </Loading>
    )
    await showRoot(page(false))
    await showRoot(page(true))
    expect(getEcosystem('notes')).toBeDefined()
    unmount()
    expect(getEcosystem('notes')).toBeUndefined()
  })
})

describe('a commit that replaces the last user', () => {
  test('hands an instance over, with its state', async () => {
    await show(<Editor key="a" />)
    await write('hello')
    await show(<Editor key="b" />)
    expect(text()).toBe('hello/5')
    await show(<Value of={draft} />)
    expect(text()).toBe('hello')
    expect(nodeIds()).toEqual(['draft'])
  })

  test('hands a cache over, without running it again', async () => {
    const lengthOf = jest.fn(({ get }: AtomGetters) => get(draft).length)
    const Length = () => <p>{useAtomSelector(lengthOf)}</p>
    await show(<Length key="a" />)
    await show(<Length key="b" />)
    expect(lengthOf).toHaveBeenCalledTimes(1)
    await write('hi')
    expect(text()).toBe('2')
  })

  test('lets two mounted readers trade instances', async () => {
    const title = atom('title', 'untitled', { ttl: 0 })
    await show([draft, title].map((of, index) => <Value key={index} of={of} />))
    await write('hello')
    await perform(() => ecosystem.getInstance(title).setState('letter'))
    await show([title, draft].map((of, index) => <Value key={index} of={of} />))
    expect(text()).toBe('letter hello')
  })
})

test('a mounted reader keeps its hold through a new suspension', async () => {
  const [user, requests] = remoteAtom('user', { ttl: 0 })
  await show(
    <Loading>
      <Editor />
      <Data of={user} />
    </Loading>,
  )
  await perform(() => requests[0].resolve('Ada'))
  await write('hello')
  await perform(() => ecosystem.getInstance(user).invalidate())
  await advance(60_000)
  await perform(() => requests[1].resolve('Grace'))
  expect(text()).toBe('hello/5 Grace')
  unmount()
  expect(nodeIds()).toEqual([])
})

describe('a render that never commits', () => {
  test.each(['resolve', 'reject'] as const)(
    'is released within 10 s when it was removed while suspended, and its promise %ss',
    async settle => {
      const [user, requests] = remoteAtom('user', { ttl: 0 })
      await show(
        <Loading>
          <Editor />
          <Data of={user} />
        </Loading>,
      )
      await show(null)
      await advance(60_000)
      await perform(() => requests[0][settle]('late'))
      await advance(10_000)
      expect(nodeIds()).toEqual([])
    },
  )

  test('is released within 10 s when it failed', async () => {
    function Crash(): never {
      useAtomValue(draft)
      useAtomSelector(({ get }) => get(draft))
      throw new Error('crash')
    }
    await show(
      <Catch>
        <Crash />
      </Catch>,
    )
    await advance(10_000)
    expect(nodeIds()).toEqual([])
  })

  test('is released within 10 s when its transition was superseded', async () => {
    const [user, requests] = remoteAtom('user', { ttl: 0 })
    function Tabs() {
      const [isProfile, setIsProfile] = useState(false)
      return (
        <Loading>
          <button onClick={() => startTransition(() => setIsProfile(true))}>profile</button>
          <button onClick={() => setIsProfile(false)}>home</button>
          {isProfile ? <Data of={user} /> : <Editor />}
        </Loading>
      )
    }
    await show(<Tabs />)
    await write('hello')
    await click('profile')
    await click('home')
    await perform(() => requests[0].resolve('Ada'))
    await advance(10_000)
    expect(text()).toBe('hello/5')
    expect(nodeIds()).toEqual([...cacheIds(), 'draft'])
  })

  test('leaves a mounted inline selector following what is on screen', async () => {
    const { Gate } = createGate()
    const note = atom('note', (id: number) => `note ${id}`, { ttl: 0 })
    const edit = (value: string) => perform(() => ecosystem.getInstance(note, [1]).setState(value))
    function Pager() {
      const [id, setId] = useState(1)
      return (
        <Loading>
          <button onClick={() => startTransition(() => setId(2))}>next</button>
          <p>{useAtomSelector(({ get }) => get(note, [id]))}</p>
          {id === 2 && <Gate />}
        </Loading>
      )
    }
    await show(<Pager />)
    await edit('edited')
    await click('next')
    expect(ecosystem.find(note, [1])?.getState()).toBe('edited')
    await edit('edited again')
    expect(text()).toBe('edited again')
  })

  test('leaves what it created to its ttl, with no dependent', async () => {
    const [cached, requests] = remoteAtom('cached', { ttl: 60_000 })
    const kept = atom('kept', 'forever')
    await show(
      <Loading>
        <Value of={kept} />
        <Data of={cached} />
      </Loading>,
    )
    await show(null)
    await perform(() => requests[0].resolve('late'))
    await advance(10_000)
    expect([...dependentsOf('cached'), ...dependentsOf('kept')]).toEqual([])
    await advance(60_000)
    expect(nodeIds()).toEqual(['kept'])
  })

  test('is not kept waiting by the pending promise of an unrelated atom', async () => {
    const { Gate } = createGate()
    const [longPoll] = remoteAtom('longPoll')
    ecosystem.getInstance(longPoll)
    await show(
      <Loading>
        <Editor />
        <Gate />
      </Loading>,
    )
    await show(null)
    await advance(10_000)
    expect(nodeIds()).toEqual(['longPoll'])
  })
})
