import { atom, batch, createStore } from 'ionium/standalone'
import { raise, record } from './support.js'

const createLift = () =>
  createStore({
    context: { floor: 0 },
    on: {
      go: (_, event: { to: number }) => ({ floor: event.to }),
      up: ({ floor }) => (floor < 3 ? { floor: floor + 1 } : undefined),
      wait: context => context,
      ring: (_, __, enqueue) => enqueue.emit.rang(),
    },
  })

describe('snapshots', () => {
  test('hold the context, which is all that a store needs', () => {
    const { get, schemas, selectors, trigger } = createStore({ context: { floor: 0 } })
    expect(get()).toStrictEqual({
      status: 'active',
      context: { floor: 0 },
      output: undefined,
      error: undefined,
    })
    expect([schemas, selectors, Object.keys(trigger)]).toEqual([undefined, {}, []])
  })

  test('are delivered, and the first stays available', () => {
    const { get, getInitialSnapshot, getSnapshot, send, subscribe } = createLift()
    const first = get()
    const next = jest.fn()
    subscribe(next)
    expect(send({ type: 'go', to: 2 })).toBeUndefined()
    expect(getSnapshot()).toStrictEqual({ ...first, context: { floor: 2 } })
    expect(next.mock.calls[0][0]).toBe(get())
    expect(getInitialSnapshot()).toBe(first)
  })

  test('are tracked by get, and not by getSnapshot', () => {
    const lift = createLift()
    const tracked = record(atom(() => lift.get().context.floor))
    const untracked = record(atom(() => lift.getSnapshot().context.floor))
    lift.trigger.up()
    expect({ tracked, untracked }).toEqual({ tracked: [1], untracked: [] })
  })

  test('are not delivered if a batch ends with the context that it began with', () => {
    const store = createStore({ context: 'off', on: { flip: at => (at === 'on' ? 'off' : 'on') } })
    const heard = record(store)
    batch(() => {
      store.trigger.flip()
      store.trigger.flip()
    })
    expect(heard).toEqual([])
  })
})

describe('a handler', () => {
  test('returns the whole next context', () => {
    const form = createStore({
      context: { name: 'Ada' } as { name?: string; age?: number } | null,
      on: { age: () => ({ age: 36 }), clear: () => null },
    })
    form.trigger.age()
    expect(form.get().context).toStrictEqual({ age: 36 })
    form.trigger.clear()
    expect(form.get().context).toBeNull()
  })

  test.each(['wait', 'ring', 'unknown', 'toString', 'constructor', '__proto__'])(
    'that is missing or changes nothing keeps the snapshot: %s',
    type => {
      const lift = createLift()
      const heard = record(lift)
      lift.send({ type } as never)
      expect(lift.get()).toBe(lift.getInitialSnapshot())
      expect(heard).toEqual([])
    },
  )

  test('is not tracked', () => {
    const step = atom(1)
    const store = createStore({ context: 0, on: { add: sum => sum + step.get() } })
    atom(() => store.trigger.add()).subscribe({})
    step.set(5)
    expect(store.get().context).toBe(1)
  })

  type Misstep = (send: () => void) => unknown
  const swallow: Misstep = send => expect(send).toThrow()

  test.each<[string, Misstep, string]>([
    ['throws', () => raise('jammed'), 'jammed'],
    ['returns a promise', async () => 5, '"slip" returned a promise'],
    ['sends to its own store', send => send(), '"slip" sent "add" to its own store'],
    ['hides that it sent to its own store', swallow, 'to its own store'],
  ])('that %s commits nothing, and nothing enqueued runs', (_, misstep, message) => {
    const never = jest.fn()
    const store = createStore({
      context: 0,
      on: {
        add: sum => sum + 1,
        start(sum, _, enqueue) {
          enqueue.effect(never)
          enqueue.emit.started()
          enqueue.trigger.slip()
          return sum + 10
        },
        slip: (): number => misstep(store.trigger.add) as number,
      },
    })
    store.on('*', never)

    expect(store.trigger.start).toThrow(message)
    expect(store.get().context).toBe(0)
    expect(never).not.toHaveBeenCalled()
    store.trigger.add()
    expect(store.get().context).toBe(1)
  })

  test('may write an atom whose listener sends to the store', () => {
    const bell = atom(0)
    const store = createStore({
      context: '',
      on: {
        ring(text) {
          bell.set(1)
          return `${text}ring `
        },
        answer: text => `${text}answer`,
      },
    })
    bell.subscribe(() => store.trigger.answer())
    store.trigger.ring()
    expect(store.get().context).toBe('ring answer')
  })
})

describe('follow-ups', () => {
  test('are handled first in, first out, and committed as one snapshot', () => {
    const store = createStore({
      context: '',
      on: {
        a(text, _, { trigger }) {
          trigger.b()
          trigger.add({ letter: 'c' })
          return `${text}a`
        },
        b(text, _, { trigger }) {
          trigger.add({ letter: 'd' })
          return `${text}b`
        },
        add: (text, event: { letter: string }) => text + event.letter,
      },
    })
    const heard = record(store)
    store.trigger.a()
    expect(heard.map(({ context }) => context)).toEqual(['abcd'])
  })

  test.each([1, 2])('that each add %i more end in an error, and commit nothing', branches => {
    const store = createStore({
      context: 0,
      on: {
        grow(size, _, { trigger }) {
          for (let branch = 0; branch < branches; branch++) trigger.grow()
          return size + 1
        },
        add: size => size + 1,
      },
    })

    expect(() => store.trigger.grow()).toThrow('update loop at "grow"')
    store.trigger.add()
    expect(store.get().context).toBe(1)
  })

  test('may number 100,000', () => {
    const store = createStore({
      context: 0,
      on: {
        count(sum, _, { trigger }) {
          if (sum + 1 < 100_000) trigger.count()
          return sum + 1
        },
      },
    })
    store.trigger.count()
    expect(store.get().context).toBe(100_000)
  })
})

describe('trigger', () => {
  test('goes through send, and its name wins over a type in the payload', () => {
    const lift = createLift()
    const send = jest.spyOn(lift, 'send')
    const { go } = lift.trigger
    go({ to: 2, type: 'up' } as { to: number })
    expect(send.mock.calls).toEqual([[{ type: 'go', to: 2 }]])
    expect(lift.get().context.floor).toBe(2)
  })

  test('has the events in declaration order, and nothing else', () => {
    const { trigger } = createLift()
    expect(Object.keys(trigger)).toEqual(['go', 'up', 'wait', 'ring'])
    for (const name of ['down', 'toString', 'then']) {
      expect(Reflect.get(trigger, name)).toBeUndefined()
    }
  })

  test('and can gain the events of schemas, which validate nothing', () => {
    const validate = jest.fn()
    const schemas = { events: { go: { validate }, halt: { validate } } }
    const store = createStore({ context: 0, on: { go: () => 1 }, schemas })
    store.trigger.go()
    store.trigger.halt()
    expect(store.schemas).toBe(schemas)
    expect(Object.keys(store.trigger)).toEqual(['go', 'halt'])
    expect(store.can.halt()).toBe(false)
    expect(validate).not.toHaveBeenCalled()
  })
})

describe('can', () => {
  test('is true if the handler returns a context or enqueues, and does none of it', () => {
    const never = jest.fn()
    const store = createStore({
      context: 0,
      on: {
        change: (_, event: { to?: number }) => event.to,
        keep: context => context,
        effect: (_, __, enqueue) => enqueue.effect(never),
        emit: (_, __, enqueue) => enqueue.emit.done(),
        follow: (_, __, enqueue) => enqueue.trigger.change(),
      },
    })
    store.subscribe(never)
    store.on('*', never)

    const { change, effect, emit, follow, keep } = store.can
    expect([change({ to: 1 }), keep(), effect(), emit(), follow()]).not.toContain(false)
    expect(change()).toBe(false)
    expect(never).not.toHaveBeenCalled()
  })

  test('is tracked', () => {
    const lift = createLift()
    const heard = record(atom(() => lift.can.up()))
    lift.trigger.up()
    lift.trigger.go({ to: 3 })
    expect(heard).toEqual([false])
  })
})

describe('transition', () => {
  test('resolves follow-ups, lists effects and emits in order, and does none of it', () => {
    const effect = jest.fn()
    const { get, transition } = createStore({
      context: 0,
      on: {
        start(sum, _, enqueue) {
          enqueue.trigger.finish()
          enqueue.effect(effect)
          return sum + 1
        },
        finish(sum, _, enqueue) {
          enqueue.emit.finished({ sum })
          return sum * 10
        },
      },
    })
    expect(transition({ ...get(), context: 4 }, { type: 'start' })).toEqual([
      { ...get(), context: 50 },
      [effect, { type: 'finished', sum: 5 }],
    ])
    expect(get().context).toBe(0)
    expect(effect).not.toHaveBeenCalled()
  })

  test('gives the same snapshot for an unknown event', () => {
    const lift = createLift()
    const [next, effects] = lift.transition(lift.get(), { type: 'down' } as never)
    expect(next).toBe(lift.get())
    expect(effects).toEqual([])
  })
})

test('select makes a new read-only atom over the context, with an optional compare', () => {
  const { select, trigger } = createLift()
  const floorOf = ({ floor }: { floor: number }) => floor
  const every = record(select(floorOf))
  const far = record(select(floorOf, (a, b) => Math.abs(a - b) < 2))
  for (const to of [1, 1, 2]) trigger.go({ to })
  expect({ every, far }).toEqual({ every: [1, 2], far: [2] })
  expect(select(floorOf)).not.toBe(select(floorOf))
  expect('set' in select(floorOf)).toBe(false)
})
