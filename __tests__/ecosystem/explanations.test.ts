import {
  api,
  atom,
  createEcosystem,
  injectAtomInstance,
  injectSelf,
  injectStore,
  ion,
  wipe,
  ZeduxPlugin,
  type AnyAtomInstance,
  type Ecosystem,
  type EvaluationReason,
  type ModAction,
} from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => void (ecosystem = createEcosystem()))
afterEach(wipe)

function reasonsGivenBy(instance: AnyAtomInstance) {
  const reasons: EvaluationReason[] = []
  instance.addDependent({ callback: (_signal, _value, reason) => reasons.push(reason) })
  return reasons
}

function recordEdges() {
  const log: string[] = []
  ecosystem.registerPlugin(new ZeduxPlugin({ initialMods: ['edgeCreated', 'edgeRemoved'] }))
  ecosystem.modBus.subscribe({
    effects({ action }) {
      const { payload, type } = action as ModAction
      if ('edge' in payload) log.push(`${type} ${payload.edge.flags}`)
    },
  })
  return log
}

test("a dependent hears an evaluation's reasons only for the change that it made", () => {
  const source = atom('source', 0)
  const mirror = ecosystem.getInstance(
    ion('mirror', ({ get }) => {
      const store = injectStore(0, { subscribe: false })
      store.setState(get(source))
      return store
    }),
  )
  const heard = reasonsGivenBy(mirror)

  ecosystem.getInstance(source).setState(1)
  mirror.setState(5)
  expect(heard.map(({ reasons }) => reasons!.map(({ sourceId }) => sourceId))).toEqual([
    ['source'],
    [],
  ])
})

test('a dependent that has heard of a new promise hears of the next change as a change', () => {
  const instance = ecosystem.getInstance(
    atom('loader', () => api(0).setPromise(new Promise(() => {}))),
  )
  const heard = reasonsGivenBy(instance)

  instance.invalidate()
  instance.setState(1)
  expect(heard.map(({ type }) => type)).toEqual(['promise changed', 'state changed'])
})

test('in a factory, prevReasons are those of the evaluation before', () => {
  const [first, second] = [atom('first', 0), atom('second', 0)]
  const seen: unknown[] = []
  ecosystem.get(
    ion('reader', ({ get }) => {
      seen.push(injectSelf().prevReasons.map(({ sourceId }) => sourceId))
      return get(first) + get(second)
    }),
  )

  ecosystem.getInstance(first).setState(1)
  ecosystem.getInstance(second).setState(1)
  expect(seen).toEqual([[], [], ['first']])
})

test('a change that is still to be evaluated is not a reason for the last evaluation', () => {
  const source = atom('source', 0)
  const reader = ecosystem.getInstance(ion('reader', ({ get }) => get(source)))

  ecosystem.batch(() => {
    ecosystem.getInstance(source).setState(1)
    expect([reader.prevReasons.length, reader.nextReasons.length]).toEqual([0, 1])
  })
})

test('plugins see an edge that turns dynamic as one removed and one created', () => {
  const log = recordEdges()
  let subscribe = false
  const source = atom('source', 0)
  const reader = ecosystem.getInstance(
    atom('reader', () => void injectAtomInstance(source, [], { subscribe })),
  )

  subscribe = true
  reader.invalidate()
  expect(log).toEqual(['edgeCreated 4', 'edgeRemoved 4', 'edgeCreated 0'])
})

test('plugins hear of no edge of an atom whose first evaluation throws', () => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  const log = recordEdges()
  const broken = ion('broken', ({ get }) => {
    throw new Error(`got ${get(atom('source', 0))}`)
  })

  expect(() => ecosystem.get(broken)).toThrow('got 0')
  expect(log).toEqual([])
})
