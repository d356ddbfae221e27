import { createStore } from 'ionium'
import { enqueue, requestFlush } from '../../src/graph/flush.js'
import { runtime } from '../../src/graph/runtime.js'
import { watchStore } from '../../src/store/watchStore.js'
import { add, counter, failure, thrownBy } from './fixtures.js'

test('a watcher hears of changes only, until it is stopped', () => {
  const store = createStore(counter)
  const watcher = jest.fn()
  const stop = watchStore(store, watcher)

  store.dispatch(add)
  store.setState(1, 'unchanged')
  stop()
  store.dispatch(add)
  expect(watcher.mock.calls).toEqual([[1, 0, add]])
})

test('watchers run after the hierarchy commits, then subscribers, then the flush', () => {
  const child = createStore(counter)
  const parent = createStore({ child })
  const log: string[] = []
  child.subscribe(() => log.push('child subscriber'))
  parent.subscribe(() => log.push('parent subscriber'))
  watchStore(child, () => log.push(`child watcher sees ${parent.getState().child}`))
  watchStore(parent, () => {
    log.push('parent watcher')
    enqueue(runtime.listeners, { id: 'job', abandon() {}, perform: () => log.push('flush') })
    requestFlush()
  })

  child.dispatch(add)
  expect(log).toEqual([
    'child watcher sees 1',
    'parent watcher',
    'child subscriber',
    'parent subscriber',
    'flush',
  ])
})

test("a watcher hears of a subscriber's write at once", () => {
  const store = createStore(null, 0)
  const log: string[] = []
  watchStore(store, count => log.push(`watcher ${count}`))
  store.subscribe(count => log.push(`subscriber ${count}, wrote ${store.setState(2)}`))

  store.setState(1)
  expect(log).toEqual(['watcher 1', 'watcher 2', 'subscriber 1, wrote 2', 'subscriber 2, wrote 2'])
})

test("subscribers hear of a watcher's write after the one that caused it", () => {
  const store = createStore(null, 0)
  const seen: number[] = []
  watchStore(store, () => store.setState(2))
  store.subscribe(count => seen.push(count))

  store.setState(1)
  expect(seen).toEqual([1, 2])
})

test('a watcher that throws strands nobody', () => {
  const store = createStore(null, 0)
  const later = jest.fn()
  watchStore(store, () => {
    throw failure
  })
  watchStore(store, later)

  expect(thrownBy(() => store.setState(1))).toBe(failure)
  expect(later).toHaveBeenCalledTimes(1)
})
