import { atom, createStore, injectStore, ion, Store, zeduxTypes, type Action } from 'ionium'
import { state, transition } from 'ionium/machines'
import { ecosystem, failure, jam } from './fixtures.js'

/** A machine that goes round a, b and c, with the log of its hooks. */
function createCycle() {
  const log: string[] = []
  const [a, b, c] = ['a', 'b', 'c'].map(name =>
    state(name)
      .onEnter(() => log.push(`enter ${name}`))
      .onLeave(() => log.push(`leave ${name}`)),
  )
  const machine = transition(a).to(a, b).from(b).to(c).to(a)
  return { a, b, c, log, machine, take: () => log.splice(0).join(', ') }
}

class Dial extends Store<string> {
  turnTo(name: string) {
    return this.dispatch({ type: name })
  }
}

describe('mounting', () => {
  type Machine = ReturnType<typeof createCycle>['machine']

  test.each<[string, (machine: Machine) => Store]>([
    ['createStore', machine => createStore(machine)],
    ['use', machine => createStore().use(machine)],
    ['a deep branch', machine => createStore().use({ deep: { down: machine } })],
    ['a child store', machine => createStore({ child: createStore(machine) })],
    [
      'injectStore',
      machine =>
        ecosystem.getInstance(atom('m', () => injectStore(() => createStore(machine)))).store,
    ],
  ])('in %s, the machine is entered at once and then follows actions', (_, mount) => {
    const { b, machine, take } = createCycle()
    const store = mount(machine)
    expect(take()).toBe('enter a')
    store.dispatch(b())
    expect(take()).toBe('leave a, enter b')
  })

  test("a subclass's own methods drive it", () => {
    const { machine, take } = createCycle()
    expect(new Dial(machine).turnTo('b')).toBe('b')
    expect(take()).toBe('enter a, leave a, enter b')
  })

  test('called by another reducer, it transitions and runs no hooks', () => {
    const { b, machine, take } = createCycle()
    const store = createStore((name: string | undefined, action: Action) => machine(name, action))
    expect(store.dispatch(b())).toBe('b')
    expect(take()).toBe('')
  })

  test('a name that the store holds already is entered with the priming action, in a batch too', () => {
    const { b, machine, take } = createCycle()
    const enter = jest.fn()
    b.onEnter(enter)

    ecosystem.batch(() => {
      const store = createStore(null, { dial: 'b' }).use({ dial: machine })
      expect(enter.mock.calls).toEqual([[store.dispatch, { type: zeduxTypes.prime }, 'b']])
    })
    expect(take()).toBe('')
  })

  test('a later use that keeps it in place does not enter it again', () => {
    const { machine, take } = createCycle()
    createStore({ machine })
      .use({ other: () => 1 })
      .use({ machine, third: () => 3 })
    expect(take()).toBe('enter a')
  })

  test('removal runs no leave, and ends the hooks', () => {
    const { machine, take } = createCycle()
    const store = createStore().use({ machine }).use({ machine: null })
    store.setState({ machine: 'b' })
    expect(take()).toBe('enter a')
  })

  test('put back after its removal, it is entered again and followed once', () => {
    const { b, machine, take } = createCycle()
    createStore(machine).use(null).use(machine).dispatch(b())
    expect(take()).toBe('enter a, enter a, leave a, enter b')
  })

  test('each mounting keeps its own position', () => {
    const { b, c, machine, take } = createCycle()
    const lone = createStore(machine)
    const pair = createStore({ left: machine, right: machine }, { left: 'a', right: 'b' })
    expect(take()).toBe('enter a, enter a, enter b')

    expect(pair.dispatch(c())).toEqual({ left: 'a', right: 'c' })
    expect(take()).toBe('leave b, enter c')
    lone.dispatch(b())
    expect(take()).toBe('leave a, enter b')
  })
})

describe('a change', () => {
  test('is told to subscribers, then to leave, then to enter', () => {
    const { b, log, machine, take } = createCycle()
    const store = createStore(machine)
    store.subscribe(name => log.push(`told ${name}`))
    store.dispatch(b())
    expect(take()).toBe('enter a, told b, leave a, enter b')
  })

  test("gives both hooks their own store's dispatch, the bare action and the name entered", () => {
    const { a, b, machine } = createCycle()
    const hook = jest.fn()
    const child = createStore(machine)
    a.onLeave(hook)
    b.onEnter(hook)

    createStore({ child }).dispatch(b(7))
    expect(hook.mock.calls).toEqual(Array(2).fill([child.dispatch, b(7), 'b']))
  })

  test('waits for the end of a batch, which skips none', () => {
    const { b, c, machine, take } = createCycle()
    const store = createStore(machine)
    ecosystem.batch(() => {
      store.dispatch(b())
      store.dispatch(c())
      expect(take()).toBe('enter a')
    })
    expect(take()).toBe('leave a, enter b, leave b, enter c')
  })

  test('is not made by a refused action, or by an edge from a state to itself', () => {
    const { a, c, machine, take } = createCycle()
    const store = createStore({ machine, count: (count = 0) => count + 1 })
    store.dispatch(c())
    store.dispatch(a())
    expect(take()).toBe('enter a')
  })

  test.each(['hook', 'subscriber'])('by a %s has its hooks queued behind the last', by => {
    const { a, b, c, log, machine, take } = createCycle()
    const store = createStore(machine)
    if (by === 'subscriber') store.subscribe(() => store.dispatch(c()))
    else a.onLeave(dispatch => log.push(dispatch(c()) && 'leave a'))

    store.dispatch(b())
    expect(take()).toBe('enter a, leave a, enter b, leave b, enter c')
  })

  test('by setState or hydration ignores edges, and runs hooks with the hydrating action', () => {
    const { c, machine, take } = createCycle()
    const enter = jest.fn()
    c.onEnter(enter)
    const dialAtom = atom('dial', () => injectStore(() => createStore(machine)))

    ecosystem.getInstance(dialAtom).setState('c')
    expect(enter.mock.calls[0][1]).toEqual({ payload: 'c', type: zeduxTypes.hydrate })
    ecosystem.hydrate({ dial: 'b' })
    expect(take()).toBe('enter a, leave a, leave c, enter b')
  })
})

describe('hooks', () => {
  test('come from the first object of each name, which no string hides', () => {
    const [first, second] = [jest.fn(), jest.fn()]
    const byHand = Object.assign(() => {}, { type: 'b', enter: first })
    const machine = transition('a').to('b').from(byHand).from(state('b').onEnter(second), 'b')

    createStore(machine).dispatch({ type: 'b' })
    expect(first).toHaveBeenCalledTimes(1)
    expect(second).not.toHaveBeenCalled()
  })

  test('run untracked', () => {
    const otherAtom = atom('other', 0)
    ecosystem.get(
      ion('dial', ({ get }) =>
        injectStore(() => createStore(transition(state('a').onEnter(() => get(otherAtom))))),
      ),
    )
    expect(ecosystem.viewGraph().dial.dependencies).toEqual([])
  })

  test('that throw leave the change standing, and dispatch throws the first error', () => {
    const { a, b, c, machine, take } = createCycle()
    const store = createStore(machine)
    a.onLeave(jam)
    b.onEnter(dispatch => {
      dispatch(c())
      throw new Error('second')
    })

    expect(() => store.dispatch(b())).toThrow(failure)
    expect(store.dispatch(a())).toBe('a')
    expect(take()).toBe('enter a, leave b, enter c, leave c, enter a')
  })

  test('that throw on mounting make use throw, and the machine is mounted all the same', () => {
    const { a, b, machine, take } = createCycle()
    const store = createStore()
    a.onEnter(jam)

    expect(() => store.use(machine)).toThrow(failure)
    store.dispatch(b())
    expect(take()).toBe('leave a, enter b')
  })

  test('that dispatch in a circle end in an error', () => {
    const { a, b, c, machine } = createCycle()
    a.onEnter(dispatch => dispatch(b()))
    b.onEnter(dispatch => dispatch(c()))
    c.onEnter(dispatch => dispatch(a()))
    expect(() => createStore(machine)).toThrow('update loop')
  })

  test('can drive a machine round on timers', () => {
    jest.useFakeTimers()
    const ebb = state('ebb').onEnter(dispatch => setTimeout(() => dispatch(flood()), 600))
    const flood = state('flood').onEnter(dispatch => setTimeout(() => dispatch(ebb()), 400))
    const tides: string[] = []
    createStore()
      .use(transition(ebb).to(flood).to(ebb))
      .subscribe((tide, old) => tides.push(`${old} to ${tide}`))

    jest.advanceTimersByTime(1600)
    expect(tides).toEqual(['ebb to flood', 'flood to ebb', 'ebb to flood'])
  })
})
