import { atom, createEcosystem, injectWhy, ion, zeduxTypes } from 'ionium'
import { injectMachineStore, type MachineStoreConfig } from 'ionium/machines'
import { ecosystem, failure, jam, muteErrors } from './fixtures.js'

type Config = MachineStoreConfig<'down' | 'up', 'lower' | 'raise' | 'wait', { boats: number }>

/** An atom with a drawbridge, and the log of its evaluations and listeners. */
function createBridge(config?: Config, manualHydration = false) {
  const log: string[] = []
  const note = (text: string) => () => log.push(text)
  const bridgeAtom = atom(
    'bridge',
    () => {
      const store = injectMachineStore(
        state => [
          state('down')
            .on('raise', 'up')
            .on('wait', 'down')
            .onEnter(note('enter down'))
            .onLeave(note('leave down')),
          state('up').on('lower', 'down').onEnter(note('enter up')).onEnter(note('ring')),
        ],
        { boats: 0 },
        { onTransition: note('transition'), ...config },
      )
      log.push('evaluate')
      return store
    },
    { manualHydration },
  )
  return { bridgeAtom, take: () => log.splice(0) }
}

function openBridge(config?: Config) {
  const { bridgeAtom, take } = createBridge(config)
  const instance = ecosystem.getInstance(bridgeAtom)
  take()
  return { instance, store: instance.store, take }
}

describe('describing states', () => {
  test("the store, context, guards and listeners are the first evaluation's", () => {
    const seen: unknown[] = []
    let runs = 0
    const instance = ecosystem.getInstance(
      atom('once', () => {
        const run = ++runs
        return injectMachineStore(
          state => {
            seen.push(state('a').stateName)
            return [state('a').on('go', 'b')]
          },
          { run },
          { guard: () => seen.push(run), onTransition: () => seen.push(run) },
        )
      }),
    )
    instance.invalidate()

    expect(instance.store.send('go')).toEqual({ context: { run: 1 }, value: 'b' })
    expect(seen).toEqual(['a', 1, 1])
  })

  test('a later transition for an event replaces the earlier, and its target need not be listed', () => {
    const { store } = ecosystem.getInstance(
      atom('fork', () =>
        injectMachineStore(state => [
          state('a')
            .on('go', 'b', () => false)
            .on('go', '__proto__'),
        ]),
      ),
    )
    expect(store.send('go')).toStrictEqual({ context: undefined, value: '__proto__' })
    expect(store.send('go').value).toBe('__proto__')
  })

  test('a guard in the config is asked about every transition', () => {
    const { store } = openBridge({ guard: ({ context }, next) => next !== 'up' || context.boats })
    expect(store.send('raise').value).toBe('down')
    store.setContext({ boats: 1 })
    expect(store.send('raise').value).toBe('up')
  })

  test('no states, a call outside an atom and a change of call order are errors', () => {
    muteErrors()
    const empty = () => injectMachineStore(() => [])
    expect(() => ecosystem.get(atom('empty', empty))).toThrow(/"empty".*no states/)
    expect(empty).toThrow('atom state factories')

    let runs = 0
    const late = atom('late', () => void (runs++ && injectMachineStore(state => [state('a')])))
    expect(() => ecosystem.getInstance(late).invalidate()).toThrow('called injectMachineStore')
  })
})

describe('listeners', () => {
  test('leave, enter and onTransition run in order, and then the atom, for any write', () => {
    const { store, take } = openBridge()
    store.send('raise')
    expect(take()).toEqual(['leave down', 'enter up', 'ring', 'transition', 'evaluate'])
    store.setStateDeep({ value: 'down' })
    expect(take()).toEqual(['enter down', 'transition', 'evaluate'])
  })

  test('they get the store and the effect, at once even in a batch', () => {
    const onTransition = jest.fn()
    const { store } = openBridge({ onTransition })
    const oldState = store.getState()

    ecosystem.batch(() => {
      const newState = store.send('raise', 'barge')
      const action = { meta: 'barge', payload: newState, type: zeduxTypes.hydrate }
      expect(onTransition.mock.calls).toEqual([[store, { action, newState, oldState, store }]])
    })
  })

  test('none runs for a context change, a refused event or a transition to the same state', () => {
    const { store, take } = openBridge({ subscribe: false })
    store.setContext({ boats: 2 })
    store.send('lower', 'with a meta')
    store.send('wait')
    expect(take()).toEqual([])
  })

  test('the starting state is entered in the first evaluation only, without onTransition', () => {
    const { bridgeAtom, take } = createBridge()
    ecosystem.getInstance(bridgeAtom).invalidate()
    expect(take()).toEqual(['enter down', 'evaluate', 'evaluate'])
  })

  test('a starting listener gets the priming action, and its reads are not tracked', () => {
    const otherAtom = atom('other', 0)
    const onEnter = jest.fn()
    const { store } = ecosystem.getInstance(
      ion('primed', ({ get }) =>
        injectMachineStore(state => [
          state('a')
            .onEnter(onEnter)
            .onEnter(() => get(otherAtom)),
        ]),
      ),
    )
    expect(onEnter.mock.calls).toStrictEqual([
      [store, { action: { type: zeduxTypes.prime }, newState: store.getState(), store }],
    ])
    expect(ecosystem.viewGraph().primed.dependencies).toEqual([])
  })

  test("a listener's writes land at once and are told in turn, from the starting state on", () => {
    const log: string[] = []
    const relay = atom('relay', () =>
      injectMachineStore(
        state => [
          state('a')
            .on('go', 'b')
            .onEnter(({ send }) => log.push(`a sent to ${send('go').value}`)),
          state('b')
            .on('go', 'c')
            .onEnter(({ send }) => log.push(`b sent to ${send('go').value}`))
            .onEnter(({ setContext }) => setContext({ isDone: true })),
        ],
        { isDone: false },
        { onTransition: (_store, { newState }) => log.push(`reached ${newState.value}`) },
      ),
    )
    expect(ecosystem.get(relay)).toEqual({ context: { isDone: true }, value: 'c' })
    expect(log).toEqual(['a sent to b', 'b sent to c', 'reached b', 'reached c'])
  })

  test('one that throws strands no other, and send throws with the change made', () => {
    const onEnter = jest.fn()
    const { store } = ecosystem.getInstance(
      atom('rusty', () =>
        injectMachineStore(state => [
          state('a').on('go', 'b').onLeave(jam),
          state('b').on('go', 'c').onEnter(onEnter),
        ]),
      ),
    )
    expect(() => store.send('go')).toThrow(failure)
    expect(onEnter).toHaveBeenCalledTimes(1)
    expect(store.send('go').value).toBe('c')
  })

  test('a starting listener that throws fails the first evaluation, which can be tried again', () => {
    muteErrors()
    const onEnter = jest.fn().mockImplementationOnce(jam)
    const shaky = atom('shaky', () => injectMachineStore(state => [state('a').onEnter(onEnter)]))

    expect(() => ecosystem.get(shaky)).toThrow(failure)
    expect(ecosystem.find(shaky)).toBeUndefined()
    expect(ecosystem.get(shaky).value).toBe('a')
  })

  test('they stop when the instance is destroyed', () => {
    const { instance, store, take } = openBridge()
    instance.destroy()
    expect(store.send('raise').value).toBe('up')
    expect(take()).toEqual([])
  })

  test('under ssr, transitions work and only the starting listeners run', () => {
    const { bridgeAtom, take } = createBridge({ subscribe: false })
    const { store } = createEcosystem({ ssr: true }).getInstance(bridgeAtom)
    expect(store.send('raise').value).toBe('up')
    expect(take()).toEqual(['enter down', 'evaluate'])
  })
})

test('a change of context evaluates the atom by default, with a reason that names the injector', () => {
  const operations: string[] = []
  const { store } = ecosystem.getInstance(
    atom('why', () => {
      operations.push(...injectWhy().map(reason => reason.operation))
      return injectMachineStore(state => [state('a')], { count: 0 })
    }),
  )
  store.setContext({ count: 1 })
  expect(operations).toEqual(['injectMachineStore'])
})

test.each([
  [{ value: 'up', context: { boats: 3 } }, 'up', 3],
  [{ value: 'up' }, 'up', 0],
  [{ context: { boats: 3 } }, 'down', 3],
  [null, 'down', 0],
])('with hydrate, the entry %j starts it in %s with %i boats', (bridge, value, boats) => {
  const { bridgeAtom, take } = createBridge({ hydrate: true }, true)
  ecosystem.hydrate({ bridge })

  expect(ecosystem.get(bridgeAtom)).toEqual({ context: { boats }, value })
  expect(take().filter(text => /^(enter|leave)/.test(text))).toEqual([`enter ${value}`])
})
