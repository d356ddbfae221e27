/** @jest-environment jsdom */
import { atom, createStore, injectStore, ion, type Store, useAtomValue } from 'ionium/react'
import { startTransition } from 'react'
import { Loading, Value } from './support/components.js'
import { perform, show, text } from './support/page.js'
import { ecosystem } from './support/sandbox.js'

const never = new Promise(() => {})

/** Shows `shown`, whose `write` then waits in a transition while `mounted` comes on screen. */
async function mountDuring(write: () => unknown, shown, mounted) {
  function Gate() {
    if (useAtomValue(shown) === 1) throw never
    return null
  }
  const page = [
    <Value key="shown" of={shown} />,
    <Loading key="gate">
      <Gate />
    </Loading>,
  ]
  await show(page)
  await perform(() => startTransition(() => void write()))
  expect(text()).toBe('0')
  await show([<Value key="mounted" of={mounted} />, ...page])
}

const ways = {
  returns: (store: Store<number>) => store,
  injects: (store: Store<number>) => injectStore(() => store).getState(),
}

describe.each(['returns', 'injects'])('a new atom that %s a store', second => {
  test.each(['returns', 'injects'])('agrees with one on screen that %s it', async first => {
    const store = createStore(null, 0)
    const [shown, mounted] = [first, second].map((way, i) => atom(`${i}`, () => ways[way](store)))

    await mountDuring(() => store.setState(1), shown, mounted)

    expect(text()).toMatch(/^1 1 /)
  })

  test('agrees with an atom that had no store when it was written', async () => {
    const shown = atom('shown', 0)
    const mounted = atom('mounted', () => ways[second](ecosystem.getInstance(shown).store))

    await mountDuring(() => ecosystem.getInstance(shown).setState(1), shown, mounted)

    expect(text()).toMatch(/^1 1 /)
  })
})

test('an ion that writes to another atom leaves no earlier value there', async () => {
  const count = atom('count', 0)
  const copy = atom('copy', -1)
  const writer = ion('writer', ({ get }) => ecosystem.getInstance(copy).setState(get(count)))

  await mountDuring(() => ecosystem.getInstance(count).setState(1), count, writer)

  expect(text()).toMatch(/^1 1 /)
  expect(ecosystem.get(copy)).toBe(1)
})
