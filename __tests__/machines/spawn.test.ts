import { createReducer, createStore } from 'ionium'
import { MachineStore, spawn, state, transition, type Observer } from 'ionium/machines'
import { atom, batch } from 'ionium/standalone'
import { BehaviorSubject, Observable, Subject } from 'rxjs'
import { createActor } from 'xstate'
import { failure, jam, microtasks, recorder, Tally, turnstile } from './fixtures.js'

describe('a store', () => {
  const createValve = (guard?: () => boolean) =>
    new MachineStore<'shut' | 'open', 'turn'>('shut', {
      shut: { turn: { name: 'open', guard } },
      open: { turn: { name: 'shut' } },
    })

  test('that is a machine takes an event by name or as an object', () => {
    const actor = spawn(createValve())
    actor.send('turn')
    expect(actor.getSnapshot()).toEqual({ context: undefined, value: 'open' })
    actor.send({ type: 'turn' })
    expect(actor.getSnapshot().value).toBe('shut')
  })

  test('whose guard throws throws to the sender, and the actor lives on', () => {
    const actor = spawn(createValve(jest.fn(() => true).mockImplementationOnce(jam)))
    expect(() => actor.send('turn')).toThrow('state setter')
    actor.send('turn')
    expect(actor.getSnapshot().value).toBe('open')
  })

  test('of any other kind is dispatched to, and is followed even in a batch until stop', () => {
    const store = createStore(createReducer(0).reduce('add', count => count + 1))
    const actor = spawn(store)
    actor.send({ type: 'add' })
    expect(batch(() => [store.dispatch({ type: 'add' }), actor.getSnapshot()])).toEqual([2, 2])

    actor.stop()
    actor.send({ type: 'add' })
    expect([store.dispatch({ type: 'add' }), actor.getSnapshot()]).toEqual([3, 2])
  })
})

describe('a reducer machine', () => {
  test('gets a store of its own, and takes a name or an action', () => {
    const machine = transition('a').to('b').to('c')
    const [actor, other] = [spawn(machine), spawn(machine)]
    actor.send('b')
    actor.send({ type: 'c' })
    expect([actor.getSnapshot(), other.getSnapshot()]).toEqual(['c', 'a'])
  })

  test("follows its hooks' dispatch until it is stopped", () => {
    jest.useFakeTimers()
    const enter = jest.fn()
    const c = state('c').onEnter(enter)
    const b = state('b').onEnter(dispatch => setTimeout(() => dispatch(c())))
    const a = state('a').onEnter(dispatch => dispatch(b()))
    const actor = spawn(transition(a).to(b).to(c))

    actor.stop()
    jest.runAllTimers()
    expect(actor.getSnapshot()).toBe('b')
    expect(enter).not.toHaveBeenCalled()
  })
})

describe('a callback', () => {
  test('has its listeners called in order, and its snapshot is what it sent back last', () => {
    const log: string[] = []
    const actor = spawn<string, () => string>((sendBack, receive) => {
      receive(word => log.push(`first ${word}`))
      receive(word => log.push(`second ${word}`))
      receive(word => sendBack(() => word))
    })
    expect(actor.getSnapshot()).toBeUndefined()

    actor.send('hello')
    expect(log).toEqual(['first hello', 'second hello'])
    expect(actor.getSnapshot()!()).toBe('hello')
  })

  test('is called once, untracked', () => {
    const source = atom(1)
    const callback = jest.fn((sendBack: (value: number) => void) => sendBack(source.get()))
    const holder = atom(() => spawn(callback))
    holder.get()
    source.set(2)

    expect(holder.get().getSnapshot()).toBe(1)
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('that throws while starting makes spawn throw', () => {
    expect(() => spawn(jam)).toThrow(failure)
  })
})

describe('an actor', () => {
  test('written by hand has no snapshot until it delivers one, and outlives stop', () => {
    const tally = new Tally()
    const actor = spawn(tally)
    expect(actor.getSnapshot()).toBeUndefined()
    actor.send(2)
    actor.stop()
    tally.send(3)
    expect([actor.getSnapshot(), tally.total, tally.listeners.size]).toEqual([2, 5, 0])
  })

  test('may understand only an observer, and what it delivers on subscription counts', () => {
    let observer: Observer<string>
    const actor = spawn({
      send: () => observer.complete?.(),
      subscribe(given: Observer<string>) {
        observer = given
        given.next?.('ready')
        return { unsubscribe() {} }
      },
    })
    const seen = recorder()
    actor.subscribe(seen)
    actor.send(undefined)
    expect([actor.getSnapshot(), seen.log]).toEqual(['ready', ['complete']])
  })

  test('with getSnapshot is read at the start and after each notification', () => {
    class Spoken extends Tally {
      getSnapshot() {
        return `total ${this.total}`
      }
    }
    const actor = spawn(new Spoken())
    expect(actor.getSnapshot()).toBe('total 0')
    actor.send(4)
    expect(actor.getSnapshot()).toBe('total 4')
  })

  test('of XState is neither started nor stopped', () => {
    const source = createActor(turnstile)
    const actor = spawn(source)
    actor.send({ type: 'coin' })
    expect(actor.getSnapshot().value).toBe('locked')
    source.start()
    expect(actor.getSnapshot().value).toBe('free')

    actor.stop()
    expect(source.getSnapshot().status).toBe('active')
  })

  test.each([
    ['retire', 'complete'],
    ['kick', { error: failure }],
  ] as const)('of XState passes on the end that %s brings', (type, ending) => {
    const actor = spawn(createActor(turnstile).start())
    const seen = recorder()
    actor.subscribe(seen)
    actor.send({ type })
    expect(seen.log.at(-1)).toEqual(ending)
  })
})

describe('a promise', () => {
  test.each([
    [() => Promise.resolve(1), { status: 'done', data: 1 }],
    [() => Promise.reject(failure), { status: 'error', error: failure }],
    [() => ({ then: (resolve: any): any => resolve(2) }), { status: 'done', data: 2 }],
  ])('is pending, then has its outcome as a snapshot, and completes', async (create, outcome) => {
    const actor = spawn<PromiseLike<number>>(create())
    const seen = recorder()
    actor.subscribe(seen)
    actor.send('ignored' as never)
    expect(actor.getSnapshot()).toStrictEqual({ status: 'pending' })

    await microtasks()
    expect(seen.log).toStrictEqual([outcome, 'complete'])
  })

  test('has its outcome dropped by stop', async () => {
    const actor = spawn(Promise.resolve(1))
    actor.stop()
    await microtasks()
    expect(actor.getSnapshot()).toEqual({ status: 'pending' })
  })
})

describe('an observable', () => {
  test('gives its last value, ignores events, and is unsubscribed by stop', () => {
    const subject = new Subject<number>()
    const actor = spawn(subject)
    actor.send(0 as never)
    expect(actor.getSnapshot()).toBeUndefined()
    subject.next(1)
    actor.stop()
    expect([actor.getSnapshot(), subject.observed]).toEqual([1, false])
  })

  test('starts from its get, and may be behind an interop method', () => {
    expect(spawn(atom('now')).getSnapshot()).toBe('now')
    expect(spawn({ '@@observable': () => new BehaviorSubject(5) }).getSnapshot()).toBe(5)
  })

  test('that completes while it is being subscribed to is still unsubscribed', () => {
    const unsubscribe = jest.fn()
    const actor = spawn({
      subscribe(observer: Observer<number>) {
        new Observable<number>(inner => {
          inner.next(1)
          inner.complete()
        }).subscribe(observer)
        return { unsubscribe }
      },
    })
    actor.stop()
    expect(actor.getSnapshot()).toBe(1)
    expect(unsubscribe).toHaveBeenCalledTimes(1)
  })
})

test.each([[undefined], [null], [3], ['a'], [[]], [{ send() {} }]])('%p is refused', source => {
  expect(() => spawn(source as never)).toThrow(TypeError)
  expect(() => spawn(source as never)).toThrow('Cannot spawn')
})

test('XState logic is refused, with the advice to make an actor of it', () => {
  expect(() => spawn(turnstile as never)).toThrow('pass createActor(logic)')
})
