import { atom, createEcosystem, createStore, type Ecosystem, injectStore, ion } from 'ionium'
import { injectPersistedStore } from 'ionium/persist'
import { queryAtom, queryClientAtom } from 'ionium/query'
import { endOfTick, FakeStorage, recordOf } from '../persist/support.js'

// An atom that is first used after a snapshot may share its state with one that was written since.

let ecosystem: Ecosystem
beforeEach(() => void (ecosystem = createEcosystem()))
afterEach(() => ecosystem.destroy())

/** The ways for an atom to have a store: its factory, and its state when the store has `count`. */
const ways = {
  returns: [store => store, count => count],
  injects: [store => injectStore(() => store).getState(), count => count],
  composes: [store => injectStore(() => createStore({ count: store })), count => ({ count })],
}

describe.each(Object.keys(ways))('a new atom that %s a store', second => {
  describe.each(Object.keys(ways))('beside an older one that %s it', first => {
    function hydrate() {
      const store = createStore(null, 0)
      const [older, newer] = [first, second].map((way, i) =>
        atom(`${i}`, () => ways[way][0](store)),
      )
      const derived = ion('derived', ({ get }) => JSON.stringify(get(newer)))
      ecosystem.hydrate({ 0: ways[first][1](1), 1: ways[second][1](1), derived: 'served' })
      ecosystem.get(older)
      return { derived, newer, store }
    }

    test('keeps a write that is newer than the snapshot, as does what derives from it', () => {
      const { derived, newer, store } = hydrate()
      store.setState(5)

      expect(ecosystem.get(derived)).toBe(JSON.stringify(ways[second][1](5)))
      expect([ecosystem.get(newer), store.getState()]).toEqual([ways[second][1](5), 5])
    })

    test('takes its entry if nothing has written', () => {
      const { derived, newer } = hydrate()

      expect([ecosystem.get(derived), ecosystem.get(newer)]).toEqual(['served', ways[second][1](1)])
    })
  })
})

test("a composed store's entry does not replace what its child has in storage", async () => {
  const storage = new FakeStorage({ count: recordOf(5) })
  const count = atom('count', () => injectPersistedStore(0, { storage }))
  const cart = ion('cart', ({ getInstance }) => {
    const { store } = getInstance(count)
    return injectStore(() => createStore({ count: store }))
  })
  ecosystem.hydrate({ cart: { count: 0 }, count: 0 })

  expect(ecosystem.get(cart)).toEqual({ count: 5 })
  await endOfTick()
  expect(storage.texts.count).toBe(recordOf(5))
})

test('an ion follows a query that was written through another atom of the same key', () => {
  const options = () => ({ queryFn: () => 'fetched', queryKey: ['user'], staleTime: Infinity })
  const [header, user] = ['header', 'user'].map(key => queryAtom(key, options))
  const name = ion('name', ({ get }) => get(user).data)
  const query = { data: 'old', queryKey: ['user'], updatedAt: 1 }
  ecosystem.hydrate({ header: query, name: 'old', user: query })
  ecosystem.get(header)

  ecosystem.get(queryClientAtom).setQueryData(['user'], 'new')

  expect(ecosystem.get(name)).toBe('new')
})
