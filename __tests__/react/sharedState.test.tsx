/** @jest-environment jsdom */
import { spawn } from 'ionium/machines'
import { queryAtom, queryClientAtom } from 'ionium/query'
import {
  atom,
  createStore,
  injectStore,
  ion,
  type Store,
  useActor,
  useAtomData,
  useAtomValue,
  useSelector,
} from 'ionium/react'
import { startTransition } from 'react'
import { Loading } from './support/components.js'
import { perform, show, text } from './support/page.js'
import { ecosystem } from './support/sandbox.js'

const never = new Promise(() => {})

function Shown({ useValue }: { useValue: () => number }) {
  return <p>{useValue()}</p>
}

/** Shows one value, whose `write` then waits in a transition while another comes on screen. */
async function mountDuring(write: () => unknown, useFirst: () => number, useSecond: () => number) {
  function Gate() {
    if (useFirst() === 1) throw never
    return null
  }
  const page = [
    <Shown key="first" useValue={useFirst} />,
    <Loading key="gate">
      <Gate />
    </Loading>,
  ]
  await show(page)
  await perform(() => startTransition(() => void write()))
  expect(text()).toBe('0')
  await show([<Shown key="second" useValue={useSecond} />, ...page])
}

const hookFor = template =>
  function useValue(): number {
    return useAtomValue(template)
  }

const ways = {
  returns: (store: Store<number>) => store,
  injects: (store: Store<number>) => injectStore(() => store).getState(),
}

describe.each(['returns', 'injects'])('a new atom that %s a store', second => {
  test.each(['returns', 'injects'])('agrees with one on screen that %s it', async first => {
    const store = createStore(null, 0)
    const [shown, mounted] = [first, second].map((way, i) => atom(`${i}`, () => ways[way](store)))

    await mountDuring(() => store.setState(1), hookFor(shown), hookFor(mounted))

    expect(text()).toMatch(/^1 1 /)
  })

  test('agrees with an atom that had no store when it was written', async () => {
    const shown = atom('shown', 0)
    const mounted = atom('mounted', () => ways[second](ecosystem.getInstance(shown).store))

    await mountDuring(
      () => ecosystem.getInstance(shown).setState(1),
      hookFor(shown),
      hookFor(mounted),
    )

    expect(text()).toMatch(/^1 1 /)
  })
})

test('a new atom that returns a child store agrees with one on screen that has the parent', async () => {
  const child = createStore(null, 0)
  const parent = atom('parent', () => createStore({ child }))
  const useParent = () => useAtomValue(parent).child

  await mountDuring(() => child.setState(1), useParent, hookFor(atom('child', () => child)))

  expect(text()).toMatch(/^1 1 /)
})

test('a new query atom agrees with one on screen that has the same key', async () => {
  const options = () => ({ initialData: 0, queryFn: () => 0, queryKey: ['q'], staleTime: Infinity })
  const [first, second] = ['first', 'second'].map(key => queryAtom(key, options))
  const useFirst = () => useAtomData(first)
  const useSecond = () => useAtomData(second)

  await mountDuring(
    () => ecosystem.get(queryClientAtom).setQueryData(['q'], 1),
    useFirst,
    useSecond,
  )

  expect(text()).toMatch(/^1 1 /)
})

describe('an actor', () => {
  const echo = () => spawn<number, number>((send, receive) => (send(0), receive(send)))
  function foreign() {
    const store = createStore(null, 0)
    const subscribe = next => store.subscribe(state => next(state))
    return { getSnapshot: () => store.getState(), send: store.setState, subscribe }
  }

  test.each([echo, foreign])('is one source to useSelector and useActor: %p', async make => {
    const actor = make()
    const useFirst = () => useSelector(actor)
    const useSecond = () => useActor(actor)[0]

    await mountDuring(() => actor.send(1), useFirst, useSecond)

    expect(text()).toMatch(/^1 1 /)
  })

  test('that is new agrees with the atom whose store it copies', async () => {
    const count = atom('count', 0)
    const copy = ion('copy', ({ getInstance }) => spawn(getInstance(count).store))
    const useCopy = () => useActor(useAtomValue(copy))[0]

    await mountDuring(() => ecosystem.getInstance(count).setState(1), hookFor(count), useCopy)

    expect(text()).toMatch(/^1 1 /)
  })
})

test('an ion that writes to another atom leaves no earlier value there', async () => {
  const count = atom('count', 0)
  const copy = atom('copy', -1)
  const writer = ion('writer', ({ get }) => ecosystem.getInstance(copy).setState(get(count)))

  await mountDuring(() => ecosystem.getInstance(count).setState(1), hookFor(count), hookFor(writer))

  expect(text()).toMatch(/^1 1 /)
  expect(ecosystem.get(copy)).toBe(1)
})
