import { setImmediate as settled } from 'node:timers/promises'
import { atom, batch, createStore, type Enqueue } from 'ionium/standalone'
import { raise } from './support.js'

type Plan = (enqueue: Enqueue<number, { add: object }, Record<string, object>>) => void

/** A count. `add` and `run` add one, and `run` and `stay` enqueue what they are told to. */
function createCounter(emits: Record<string, (event: object) => void> = {}) {
  const store = createStore({
    context: 0,
    emits,
    on: {
      add: count => count + 1,
      stay: (_, { plan }: { plan: Plan }, enqueue) => plan(enqueue),
      run(count, { plan }: { plan: Plan }, enqueue) {
        plan(enqueue)
        return count + 1
      },
    },
  })
  return { run: (plan: Plan) => store.trigger.run({ plan }), store }
}

describe('the order within send', () => {
  function createLogged() {
    const log: string[] = []
    const note = (entry: string) => () => void log.push(entry)
    const { run, store } = createCounter({ rang: note('emits') })
    store.on('*', note('wildcard'))
    store.on('rang', note('listener'))
    store.inspect(note('inspector'))
    store.subscribe(note('subscriber'))
    log.length = 0

    const plan: Plan = ({ effect, emit }) => {
      effect(note('first'))
      emit.rang()
      effect(note('last'))
      log.push('handler')
    }
    return { log, note, plan, run, store }
  }
  const enqueued = ['first', 'emits', 'listener', 'wildcard', 'last']

  test('is handlers, subscribers, inspectors, and then effects and emits as enqueued', () => {
    const { log, plan, run } = createLogged()
    run(plan)
    expect(log).toEqual(['handler', 'subscriber', 'inspector', ...enqueued])
  })

  test('lacks only the subscribers if the context is unchanged', () => {
    const { log, plan, store } = createLogged()
    store.trigger.stay({ plan })
    expect(log).toEqual(['handler', 'inspector', ...enqueued])
  })

  test.each(['a batch', 'a listener'])('postpones only the subscribers in %s', place => {
    const { log, note, plan, run } = createLogged()
    const body = () => {
      run(plan)
      note('returned')()
    }
    const cue = atom(0)
    cue.subscribe(body)
    if (place === 'a batch') batch(body)
    else cue.set(1)
    expect(log).toEqual(['handler', 'inspector', ...enqueued, 'returned', 'subscriber'])
  })

  test.each(['subscriber', 'inspector', 'listener'])('is kept when a %s throws', culprit => {
    const { log, plan, run, store } = createLogged()
    const fail = () => store.getSnapshot().context > 0 && raise(culprit)
    if (culprit === 'subscriber') store.subscribe(fail)
    else if (culprit === 'inspector') store.inspect(fail)
    else store.on('rang', fail)
    store.on('*', () => raise('a later one'))

    expect(() => run(plan)).toThrow(culprit)
    expect(log).toEqual(['handler', 'subscriber', 'inspector', ...enqueued])
  })

  test.each(['effect', 'listener', 'inspector', 'subscriber'])(
    'lets a send from a %s be handled at once',
    sender => {
      const { run, store } = createCounter()
      const seen: number[] = []
      const addOnce = () => {
        if (store.getSnapshot().context !== 1) return
        store.trigger.add()
        seen.push(store.getSnapshot().context)
      }
      if (sender === 'listener') store.on('rang', addOnce)
      if (sender === 'inspector') store.inspect(addOnce)
      if (sender === 'subscriber') store.subscribe(addOnce)
      run(({ effect, emit }) => (sender === 'effect' ? effect(addOnce) : emit.rang()))
      expect(seen).toEqual([2])
    },
  )
})

describe('an effect', () => {
  test('sees its own commit until all effects have started, and then the live snapshot', async () => {
    const { run, store } = createCounter()
    const seen: number[] = []
    run(({ effect }) => {
      effect(async ({ getSnapshot, send }) => {
        send({ type: 'add' })
        seen.push(getSnapshot().context)
        await null
        seen.push(getSnapshot().context)
      })
      effect(({ getSnapshot, trigger }) => {
        trigger.add()
        seen.push(getSnapshot().context)
      })
    })
    expect(store.get().context).toBe(3)
    await settled()
    expect(seen).toEqual([1, 1, 3])
  })

  test('that throws keeps the commit, and skips the rest of the list', () => {
    const { run, store } = createCounter()
    const never = jest.fn()
    let read = store.getInitialSnapshot
    store.on('*', never)

    expect(() =>
      run(({ effect, emit }) => {
        effect(({ getSnapshot }) => (read = getSnapshot))
        effect(() => raise('offline'))
        effect(never)
        emit.rang()
      }),
    ).toThrow('offline')
    store.trigger.add()
    expect(read().context).toBe(2)
    expect(never).not.toHaveBeenCalled()
  })

  test('is not tracked, and neither is a listener or an inspector', () => {
    const { run, store } = createCounter()
    const other = atom(0)
    store.on('rang', other.get)
    atom(() => {
      store.inspect(other.get)
      run(({ effect, emit }) => {
        effect(other.get)
        emit.rang()
      })
    }).subscribe({})
    other.set(1)
    expect(store.get().context).toBe(1)
  })
})

describe('emitted events', () => {
  test('have any name, and reach only their own listeners and the wildcard', () => {
    const declared = jest.fn()
    const { run, store } = createCounter({ rang: declared })
    const { on } = store
    const [exact, wildcard] = [jest.fn(), jest.fn()]
    on('rang', exact)
    on('*', wildcard)
    run(({ emit }) => {
      emit.rang({ times: 2, type: 'other' })
      emit['toString' as string]()
    })

    const rang = { type: 'rang', times: 2 }
    expect(declared.mock.calls).toEqual([[rang]])
    expect(exact.mock.calls).toEqual([[rang]])
    expect(wildcard.mock.calls).toEqual([[rang], [{ type: 'toString' }]])
  })

  test('reach each subscription that was there before them and has not ended', () => {
    const { run, store } = createCounter()
    const [twice, never] = [jest.fn(), jest.fn()]
    store.on('rang', twice)
    store.on('rang', twice)
    store.on('rang', () => {
      unsubscribe()
      unsubscribe()
      store.on('rang', never)
    })
    const { unsubscribe } = store.on('rang', never)

    run(({ emit }) => emit.rang())
    expect(twice).toHaveBeenCalledTimes(2)
    expect(never).not.toHaveBeenCalled()
  })

  test("leave a listener's exception to the end of the outermost batch", () => {
    const { run, store } = createCounter()
    store.on('rang', () => raise('deaf'))
    expect(() =>
      batch(() => {
        run(({ emit }) => emit.rang())
        store.trigger.add()
      }),
    ).toThrow('deaf')
    expect(store.get().context).toBe(2)
  })
})

describe('inspect', () => {
  test('reports the current snapshot at once, to a function or an observer', () => {
    const { store } = createCounter()
    const { inspect } = store
    const next = jest.fn()
    store.trigger.add()
    inspect(next)
    inspect({ next })
    inspect({})

    const init = {
      type: '@xstate.transition',
      event: { type: '@xstate.init' },
      snapshot: store.get(),
      actorRef: store,
      rootId: store.sessionId,
    }
    expect(next.mock.calls).toStrictEqual([[init], [init]])
    expect(next.mock.calls[0][0].actorRef).toBe(store)
    expect(store.sessionId).toEqual(expect.any(String))
  })

  test('reports each send until it is ended: ignored events too, follow-ups not', () => {
    const { run, store } = createCounter()
    const seen: string[] = []
    const { unsubscribe } = store.inspect(({ event, snapshot }) =>
      seen.push(`${event.type} ${snapshot.context}`),
    )
    run(({ trigger }) => trigger.add())
    store.send({ type: 'unknown' } as never)
    unsubscribe()
    store.trigger.add()
    expect(seen).toEqual(['@xstate.init 0', 'run 2', 'unknown 2'])
  })

  test('leaves nothing subscribed if the first report throws', () => {
    const { store } = createCounter()
    expect(() => store.inspect(() => raise('broken'))).toThrow('broken')
    expect(store.trigger.add).not.toThrow()
  })
})
