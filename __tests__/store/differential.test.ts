import * as zedux from '@zedux/react'
import fc from 'fast-check'
import * as ionium from 'ionium'

type Library = Pick<typeof ionium, 'createStore'>
type Shape = 'reducer' | 'plain' | { store: Shape } | { branch: Record<string, Shape> }

const key = fc.constantFrom('a', 'b', 'c')

const { shape } = fc.letrec<{ shape: Shape }>(tie => ({
  shape: fc.oneof(
    { maxDepth: 4, withCrossShrink: true },
    fc.constantFrom<Shape>('reducer', 'plain'),
    fc.record({ store: tie('shape') }),
    fc.record({ branch: fc.dictionary(key, tie('shape'), { minKeys: 1, noNullPrototype: true }) }),
  ),
}))

const { value } = fc.letrec<{ value: unknown }>(tie => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.nat(3),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
}))

const step = fc.record({
  kind: fc.constantFrom('dispatch', 'wrapped', 'setState', 'setStateDeep', 'replay', 'use'),
  meta: fc.constantFrom(undefined, 'meta'),
  target: fc.nat(),
  type: fc.constantFrom('add', 'add', 'other', 'fail'),
  value,
})
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never

function reducer(state: any = 0, { type }: ionium.Action) {
  if (type === 'fail' && state === 2) throw 'failure'
  return type === 'add' ? (typeof state === 'number' ? state + 1 : 0) : state
}

/** Returns everything that a user could observe while the steps run. */
function observe({ createStore }: Library, rootShape: Shape, steps: Step[]): unknown[] {
  const log: unknown[] = []
  const stores: ionium.Store[] = []
  const rootChains: ionium.ActionChain[] = []

  const track = (store: ionium.Store) => {
    const id = stores.push(store)
    store.subscribe({
      effects: ({ action, error, newState, oldState }) =>
        log.push({ id, action, error, newState, oldState }),
      error: error => log.push({ id, error }),
      next: (...args) => log.push({ id, args }),
    })
    return store
  }

  const build = (node: Shape): any => {
    if (node === 'reducer') return reducer
    if (node === 'plain') return track(createStore(null, 0))
    if ('store' in node) return track(createStore(build(node.store)))
    return Object.fromEntries(
      Object.entries(node.branch).map(([name, child]) => [name, build(child)]),
    )
  }

  const root = track(createStore({ a: build(rootShape), b: build(rootShape) }))
  root.subscribe({ effects: ({ action }) => rootChains.push(action) })

  const perform = ({ kind, meta, target, type, value }: Step, index: number) => {
    const store = stores[target % stores.length]
    if (kind === 'dispatch') return store.dispatch({ type })
    if (kind === 'wrapped') return store.dispatch({ metaType: 'trace', payload: { type } })
    if (kind === 'replay') return root.dispatch(rootChains[target % rootChains.length] ?? { type })
    if (kind === 'use')
      return root.use({ [`late${index}`]: build({ store: 'reducer' }) }).getState()
    return store[kind](value, meta)
  }

  steps.forEach((each, index) => {
    try {
      log.push({ returned: perform(each, index) })
    } catch (thrown) {
      log.push({ thrown })
    }
    log.push(stores.map(store => store.getState()))
  })
  return log
}

test('random hierarchies and writes behave as they do in Zedux', () => {
  fc.assert(
    fc.property(shape, fc.array(step, { maxLength: 12 }), (rootShape, steps) => {
      expect(observe(ionium, rootShape, steps)).toStrictEqual(
        observe(zedux as unknown as Library, rootShape, steps),
      )
    }),
    { numRuns: 300, seed: 1 },
  )
})
