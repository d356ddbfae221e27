import {
  atom,
  batch,
  createAsyncAtom,
  createReducerAtom,
  createStore,
  type ReadonlyAtom,
  toObserver,
} from 'ionium/standalone'
import { from, map, take } from 'rxjs'

type Source = () => [ReadonlyAtom<unknown>, change: () => void]

const createTally = () =>
  createStore({
    context: { votes: 0 },
    on: { vote: ({ votes }) => ({ votes: votes + 1 }) },
    selectors: { twice: ({ votes }) => votes * 2 },
  })

const ofTally =
  (pick: (tally: ReturnType<typeof createTally>) => ReadonlyAtom<unknown>): Source =>
  () => {
    const tally = createTally()
    return [pick(tally), tally.trigger.vote]
  }

const sources: Record<string, Source> = {
  'an atom'() {
    const votes = atom(0)
    return [votes, () => votes.set(count => count + 1)]
  },
  'a computed atom': ofTally(tally => atom(() => tally.get().context.votes)),
  'a reducer atom'() {
    const votes = createReducerAtom(0, (count, by: number) => count + by)
    return [votes, () => votes.send(1)]
  },
  'a store': ofTally(tally => tally),
  'a selection': ofTally(tally => tally.select(({ votes }) => votes)),
  'a selector': ofTally(tally => tally.selectors.twice),
}

describe.each(Object.entries(sources))('%s', (_, create) => {
  test('gives either shape of observer each later value, as the only argument', () => {
    const [{ get, subscribe }, change] = create()
    const [next, method, never] = [jest.fn(), jest.fn(), jest.fn()]
    subscribe(next, never, never)
    subscribe({ next: method, error: never, complete: never })
    expect(next).not.toHaveBeenCalled()

    change()
    expect(next.mock.calls).toEqual([[get()]])
    expect(method.mock.calls).toEqual([[get()]])
    expect(never).not.toHaveBeenCalled()
  })

  test('keeps two subscriptions of one function apart, however often one is ended', () => {
    const [source, change] = create()
    const [next, complete] = [jest.fn(), jest.fn()]
    const { unsubscribe } = source.subscribe(next, undefined, complete)
    source.subscribe(next)
    change()
    expect(next).toHaveBeenCalledTimes(2)

    unsubscribe()
    unsubscribe()
    change()
    expect(next).toHaveBeenCalledTimes(3)
    expect(complete).not.toHaveBeenCalled()
  })

  test('cancels a waiting delivery on unsubscribing', () => {
    const [source, change] = create()
    const next = jest.fn()
    source.subscribe(() => later.unsubscribe())
    const later = source.subscribe(next)
    const batched = source.subscribe(next)

    batch(() => {
      change()
      batched.unsubscribe()
    })
    expect(next).not.toHaveBeenCalled()
  })

  test("is accepted by RxJS's from", () => {
    const [source, change] = create()
    const next = jest.fn()
    from(source)
      .pipe(
        map(value => ({ value })),
        take(1),
      )
      .subscribe(next)

    change()
    const value = source.get()
    change()
    expect(next.mock.calls).toEqual([[{ value }]])
  })

  test('has a Symbol.observable method where that symbol exists, and does not define it', () => {
    create()
    expect(Symbol.observable).toBeUndefined()

    Object.assign(Symbol, { observable: Symbol('observable') })
    try {
      const [source, change] = create()
      const next = jest.fn()
      source[Symbol.observable]().subscribe(next)
      change()
      expect(next.mock.calls).toEqual([[source.get()]])
    } finally {
      Reflect.deleteProperty(Symbol, 'observable')
    }
  })
})

test('RxJS follows an async atom', async () => {
  const forecast = createAsyncAtom(async () => 'rain')
  const first = new Promise(resolve => from(forecast).subscribe(resolve))
  expect(await first).toEqual({ status: 'done', data: 'rain' })
})

test("an observer's methods keep their this", () => {
  class Logbook {
    entries: unknown[] = []
    next(value: number) {
      this.entries.push(value)
    }
    error(error: unknown) {
      this.entries.push(error)
    }
    complete() {
      this.entries.push('end')
    }
  }
  const logbook = new Logbook()
  const knots = atom(0)
  knots.subscribe(logbook)
  knots.set(7)

  const { complete, error, next } = toObserver(logbook)
  next!(8)
  error!('aground')
  complete!()
  expect(logbook.entries).toEqual([7, 8, 'aground', 'end'])
})

test('toObserver leaves absent handlers undefined', () => {
  const [next, error, complete] = [jest.fn(), jest.fn(), jest.fn()]
  const none = { next: undefined, error: undefined, complete: undefined }
  expect(toObserver()).toStrictEqual(none)
  expect(toObserver({})).toStrictEqual(none)
  expect(toObserver(next)).toStrictEqual({ ...none, next })
  expect(toObserver(next, error, complete)).toStrictEqual({ next, error, complete })
})

test('an empty observer keeps a computed atom up to date, until it unsubscribes', () => {
  const knots = atom(1)
  const compute = jest.fn(() => knots.get())
  const subscription = atom(compute).subscribe({})
  knots.set(2)
  expect(compute).toHaveBeenCalledTimes(2)

  subscription.unsubscribe()
  knots.set(3)
  expect(compute).toHaveBeenCalledTimes(2)
})

test('a listener can end its own subscription', () => {
  const floor = atom(0)
  const stops: number[] = []
  const ride = floor.subscribe(at => {
    stops.push(at)
    if (at === 4) ride.unsubscribe()
  })
  for (const at of [2, 4, 6]) floor.set(at)
  expect(stops).toEqual([2, 4])
})

test('a listener can start and end a subscription to another atom', () => {
  const isRecording = atom(false)
  const note = atom('do')
  const tape: string[] = []
  let stop = () => {}
  isRecording.subscribe(isOn => {
    if (isOn) stop = note.subscribe(played => tape.push(played)).unsubscribe
    else stop()
  })

  isRecording.set(true)
  note.set('re')
  isRecording.set(false)
  note.set('mi')
  expect(tape).toEqual(['re'])
})
