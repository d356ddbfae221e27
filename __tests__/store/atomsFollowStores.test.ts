import { atom, createStore, Ecosystem, type Store, ZeduxPlugin } from 'ionium'
import { add, counter, failure, thrownBy } from './fixtures.js'

/** Makes an atom of `store`, and calls `onChange` at the moment that the atom takes a new state. */
function follow<State>(store: Store<State>, onChange: (change: any) => void) {
  const ecosystem = new Ecosystem()
  ecosystem.registerPlugin(new ZeduxPlugin({ initialMods: ['stateChanged'] }))
  ecosystem.modBus.subscribe({ effects: ({ action }) => onChange(action.payload) })
  return ecosystem.getInstance(atom('follower', () => store))
}

test('an atom hears of changes only, until it is destroyed', () => {
  const store = createStore(counter)
  const changes: unknown[] = []
  const instance = follow(store, ({ action, newState, oldState }) =>
    changes.push([newState, oldState, action]),
  )

  store.dispatch(add)
  store.setState(1, 'unchanged')
  instance.destroy()
  store.dispatch(add)
  expect(changes).toEqual([[1, 0, add]])
})

test('atoms follow after the hierarchy commits, then subscribers, then the flush', () => {
  const child = createStore(counter)
  const parent = createStore({ child })
  const log: string[] = []
  child.subscribe(() => log.push('child subscriber'))
  parent.subscribe(() => log.push('parent subscriber'))
  follow(child, () => log.push(`child atom sees ${parent.getState().child}`))
  follow(parent, () => log.push('parent atom')).addDependent({ callback: () => log.push('flush') })

  child.dispatch(add)
  expect(log).toEqual([
    'child atom sees 1',
    'parent atom',
    'child subscriber',
    'parent subscriber',
    'flush',
  ])
})

test("an atom hears of a subscriber's write at once", () => {
  const store = createStore(null, 0)
  const log: string[] = []
  follow(store, ({ newState }) => log.push(`atom ${newState}`))
  store.subscribe(count => log.push(`subscriber ${count}, wrote ${store.setState(2)}`))

  store.setState(1)
  expect(log).toEqual(['atom 1', 'atom 2', 'subscriber 1, wrote 2', 'subscriber 2, wrote 2'])
})

test("subscribers hear of a plugin's write after the one that caused it", () => {
  const store = createStore(null, 0)
  const seen: number[] = []
  follow(store, () => store.setState(2))
  store.subscribe(count => seen.push(count))

  store.setState(1)
  expect(seen).toEqual([1, 2])
})

test('a plugin that throws strands no other atom', () => {
  const store = createStore(null, 0)
  const later = jest.fn()
  follow(store, () => {
    throw failure
  })
  follow(store, later)

  expect(thrownBy(() => store.setState(1))).toBe(failure)
  expect(later).toHaveBeenCalledTimes(1)
})
