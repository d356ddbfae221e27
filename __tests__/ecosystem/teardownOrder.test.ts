import { atom, type AnyAtomTemplate, Ecosystem, injectAtomGetters, injectEffect } from 'ionium'
import { atomComputationEffect, atomMountEffect, read, storeOf } from 'ionium/functions'

let ecosystem: Ecosystem
let log: string[]
beforeEach(() => {
  ecosystem = new Ecosystem()
  log = []
})

const logCleanup = (name: string) => () => () => void log.push(name)

/** An atom that logs its cleanup, and holds the atoms that `needs` gives. */
const service = (key: string, needs = (): AnyAtomTemplate[] => [], ttl?: number) =>
  atom(
    key,
    () => {
      for (const template of needs()) injectAtomGetters().getInstance(template)
      injectEffect(logCleanup(key), [], { synchronous: true })
    },
    { ttl },
  )

const database = service('database')
const letter = service('letter', () => [database])
const memo = service('memo', () => [database])

test.each(['destroy', 'reset', 'wipe'] as const)(
  '%s cleans up dependents first, and the others in the order of their creation',
  method => {
    for (const each of [
      service('first'),
      database,
      letter,
      service('clock'),
      memo,
      service('last'),
    ]) {
      ecosystem.get(each)
    }
    ecosystem[method]()
    expect(log).toEqual(['first', 'letter', 'clock', 'memo', 'database', 'last'])
  },
)

test('a dependency through a selector counts', () => {
  const open = ({ get }: any) => get(database)
  const report = atom('report', () => {
    injectAtomGetters().select(open)
    injectEffect(logCleanup('report'), [], { synchronous: true })
  })
  ecosystem.get(database)
  ecosystem.get(report)
  ecosystem.wipe()
  expect(log).toEqual(['report', 'database'])
})

test('a cycle of static dependencies goes before what it depends on', () => {
  const ping: AnyAtomTemplate = service('ping', () => [pong, database])
  const pong: AnyAtomTemplate = service('pong', () => [ping, database])
  ecosystem.get(database)
  ecosystem.get(ping)
  ecosystem.wipe()
  expect([log.length, log.at(-1)]).toEqual([3, 'database'])
})

test('overriding several atoms at once cleans up the dependent one first', () => {
  ecosystem.get(database)
  ecosystem.get(letter)
  ecosystem.addOverrides([database.override(() => {}), letter.override(() => {})])
  expect(log).toEqual(['letter', 'database'])
})

describe('function atoms', () => {
  function $session() {
    read(service('socket', undefined, 0))
    atomMountEffect(logCleanup('session'), [])
  }
  function $chat() {
    read($session)
    atomComputationEffect(logCleanup('chat'), [])
  }

  test('are cleaned up in their place in a wipe', () => {
    const store = storeOf(ecosystem)
    const view = atom('view', () => {
      read($chat)
      injectEffect(logCleanup('view'), [], { synchronous: true })
    })
    store.read($session)
    ecosystem.batch(() => ecosystem.get(view))
    ecosystem.destroy()
    expect([log[0], log.at(-1), log.length]).toEqual(['view', 'socket', 4])
  })

  test('are cleaned up on unmounting before a keyed atom that goes with them', () => {
    storeOf(ecosystem)
      .watch($session, () => {})
      .clear()
    expect(log).toEqual(['session', 'socket'])
  })
})
