import { spawn, toObserver } from 'ionium/machines'
import * as standalone from 'ionium/standalone'
import { from, Subject } from 'rxjs'
import { failure, jam, recorder } from './fixtures.js'

const { atom, batch } = standalone

/** An actor that sends back each event, and fails on `'jam'`. */
function createEcho(onEvent?: (event: unknown) => void) {
  const cleanup = jest.fn()
  let sendBack!: (value: unknown) => void
  const actor = spawn((send, receive) => {
    sendBack = send
    receive(event => (event === 'jam' ? jam() : send(event)))
    if (onEvent) receive(onEvent)
    return cleanup
  })
  return { actor, cleanup, sendBack }
}

test('toObserver is that of standalone atoms', () => {
  expect(toObserver).toBe(standalone.toObserver)
})

describe('delivery', () => {
  test('there is none on subscribing or for a repeat, and one for a batch', () => {
    const { getSnapshot, send, stop, subscribe } = createEcho().actor
    const { complete, error, log, next } = recorder()
    send(1)
    subscribe(next, error, complete)

    send(1)
    batch(() => [2, 3].forEach(send))
    stop()
    expect([log, getSnapshot()]).toEqual([[3, 'complete'], 3])
  })

  test('get is tracked, and getSnapshot is not', () => {
    const { get, getSnapshot, send } = createEcho().actor
    const readers = [atom(() => get()), atom(() => getSnapshot())]
    readers.forEach(reader => reader.get())
    send('new')
    expect(readers.map(reader => reader.get())).toEqual(['new', undefined])
  })

  test('RxJS can follow an actor', () => {
    const { actor } = createEcho()
    const seen = recorder()
    from(actor).subscribe(seen)
    actor.send(1)
    actor.stop()
    expect(seen.log).toEqual([1, 'complete'])
  })

  test('unsubscribing cancels a snapshot and an ending that are waiting', () => {
    const { actor } = createEcho()
    const seen = recorder()
    const { unsubscribe } = actor.subscribe(seen)
    batch(() => [actor.send(1), actor.stop(), unsubscribe()])
    expect(seen.log).toEqual([])
  })

  test("an observer's error goes to the sender, and fails neither the actor nor other observers", () => {
    const { actor } = createEcho()
    const seen = recorder()
    actor.subscribe(jest.fn().mockImplementationOnce(jam))
    actor.subscribe(seen)

    expect(() => actor.send(1)).toThrow(failure)
    actor.send(2)
    expect(seen.log).toEqual([1, 2])
  })
})

describe('events', () => {
  test('that are sent during another wait for it, in order', () => {
    const log: string[] = []
    const { actor } = createEcho(event => {
      if (event === 'a') ['b', 'c'].forEach(actor.send)
      log.push(`handled ${event}`)
    })
    actor.subscribe(value => {
      if (value === 'b') actor.send('d')
      log.push(`saw ${value}`)
    })

    actor.send('a')
    expect(log).toEqual([...'abcd'].flatMap(event => [`handled ${event}`, `saw ${event}`]))
  })

  test('that are still waiting at the end are dropped', () => {
    const { actor } = createEcho(() => [actor.send('late'), actor.stop()])
    actor.send('first')
    expect(actor.getSnapshot()).toBe('first')
  })

  test('that double for ever end in an error too', () => {
    const { actor } = createEcho(() => ['left', 'right'].forEach(actor.send))
    expect(() => actor.send('first')).toThrow('update loop')
  })

  test('that cause one another for ever end in an error, and the actor lives on', () => {
    const { actor } = createEcho(event => event === 'again' && actor.send('again'))
    expect(() => actor.send('again')).toThrow('update loop')
    actor.send('calm')
    expect(actor.getSnapshot()).toBe('calm')
  })
})

describe.each([
  ['stop', 'complete'],
  ['jam', { error: failure }],
])('after %s', (how, ending) => {
  function end() {
    const echo = createEcho()
    const seen = recorder()
    echo.actor.subscribe(seen)
    batch(() => {
      echo.actor.send('last')
      if (how === 'stop') echo.actor.stop()
      else echo.actor.send('jam')
    })
    return { ...echo, seen }
  }

  test('observers have had the last snapshot and the ending, and further calls do nothing', () => {
    const { actor, cleanup, seen, sendBack } = end()
    actor.send('more')
    sendBack('more')
    actor.stop()

    expect(seen.log).toEqual(['last', ending])
    expect([actor.getSnapshot(), actor.get()]).toEqual(['last', 'last'])
    expect(cleanup).toHaveBeenCalledTimes(1)
  })

  test('a late subscriber gets the ending at once', () => {
    const late = recorder()
    end().actor.subscribe(late).unsubscribe()
    expect(late.log).toEqual([ending])
  })
})

test('an observer that stops the actor is told that it has completed', () => {
  const { actor } = createEcho()
  const complete = jest.fn()
  actor.subscribe({ next: actor.stop, complete })
  actor.send(1)
  expect(complete).toHaveBeenCalledTimes(1)
})

test('a cleanup that throws makes stop throw, after the observers have been told', () => {
  const actor = spawn(() => jam)
  const seen = recorder()
  actor.subscribe(seen)
  expect(actor.stop).toThrow(failure)
  expect(seen.log).toEqual(['complete'])
})

test("a source's error is thrown asynchronously, unless an observer takes it", () => {
  jest.useFakeTimers()
  const subject = new Subject()
  const seen = recorder()
  spawn(subject).subscribe(seen)
  spawn(subject).subscribe(() => {})

  subject.error(failure)
  expect(seen.log).toEqual([{ error: failure }])
  expect(jest.getTimerCount()).toBe(1)
  expect(() => jest.runAllTimers()).toThrow(failure)
})
