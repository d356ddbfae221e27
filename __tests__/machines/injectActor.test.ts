import { api, atom, createEcosystem, injectWhy, ion } from 'ionium'
import { injectActor, spawn } from 'ionium/machines'
import { Subject } from 'rxjs'
import { createActor, createMachine } from 'xstate'
import { ecosystem, failure, jam, muteErrors, Tally, turnstile } from './fixtures.js'

/** An actor that has to be started and stopped, and writes down when it is. */
class Engine extends Tally {
  constructor(
    private readonly log: string[],
    private readonly name = 'engine',
  ) {
    super()
    log.push(`make ${name}`)
  }

  start() {
    this.log.push(`start ${this.name}`)
    this.send(1)
  }

  stop() {
    this.log.push(`stop ${this.name}`)
  }
}

test('an XState actor is started, drives its atom, and is stopped once with it', () => {
  const source = createActor(turnstile)
  const stop = jest.spyOn(source, 'stop')
  const gate = ecosystem.getInstance(
    atom('gate', () => {
      const { getSnapshot, send } = injectActor(() => source)
      return api(getSnapshot().value).setExports({ send })
    }),
  )
  gate.exports.send({ type: 'coin' })
  expect(gate.getState()).toBe('free')

  gate.destroy()
  ecosystem.reset()
  expect(stop).toHaveBeenCalledTimes(1)
  expect(source.getSnapshot().status).toBe('stopped')
})

test('the factory runs once, untracked, and every evaluation gets the same actor', () => {
  const otherAtom = atom('other', 0)
  const factory = jest.fn((_: number) => new Tally())
  const owner = ecosystem.getInstance(
    ion('owner', ({ get }) => injectActor(() => factory(get(otherAtom)))),
  )
  const actor = owner.getState()
  owner.invalidate()

  expect(owner.getState()).toBe(actor)
  expect(factory).toHaveBeenCalledTimes(1)
  expect(ecosystem.viewGraph().owner.dependencies).toEqual([])
})

test('a snapshot made while starting is the first one, and each later one is a reason', () => {
  const runs: unknown[] = []
  const engine = new Engine([])
  ecosystem.get(
    atom('owner', () => {
      const total = injectActor(() => engine).getSnapshot()
      runs.push([total, ...injectWhy().map(reason => reason.operation)])
    }),
  )
  engine.send(2)
  expect(runs).toEqual([[1], [3, 'injectActor']])
})

test('starting does not make a waiting hydration outdated', () => {
  ecosystem.hydrate({ owner: 40 })
  expect(ecosystem.get(atom('owner', () => injectActor(() => new Engine([])).get()))).toBe(40)
})

test('with subscribe off, neither a snapshot nor a failure evaluates the atom', () => {
  const subject = new Subject<number>()
  const factory = jest.fn(() => injectActor(() => subject, [], { subscribe: false }))
  const owner = ecosystem.getInstance(atom('owner', factory))
  owner.getState().subscribe({ error() {} })

  subject.next(1)
  subject.error(failure)
  expect(factory).toHaveBeenCalledTimes(1)
  owner.invalidate()
  expect(owner.getState().getSnapshot()).toBe(1)
})

test('a failure is thrown by each later evaluation, and not asynchronously as well', () => {
  jest.useFakeTimers()
  muteErrors()
  const owner = ecosystem.getInstance(
    atom('owner', () => injectActor(() => (_sendBack, receive) => receive(jam))),
  )
  expect(() => owner.getState().send('anything')).toThrow(failure)
  expect(() => owner.invalidate()).toThrow(failure)
  expect(() => jest.runAllTimers()).not.toThrow()
})

test('a change of deps stops the old actor before the factory runs again', () => {
  const log: string[] = []
  const gearAtom = atom('gear', NaN)
  const owner = ecosystem.getInstance(
    ion('owner', ({ get }) => {
      const gear = get(gearAtom)
      return injectActor(() => new Engine(log, `${gear}`), [gear])
    }),
  )
  owner.invalidate()
  ecosystem.getInstance(gearAtom).setState(2)
  owner.destroy()
  expect(log).toEqual(['make NaN', 'start NaN', 'stop NaN', 'make 2', 'start 2', 'stop 2'])
})

test('a factory that throws for new deps is tried again, and nothing is stopped twice', () => {
  muteErrors()
  const log: string[] = []
  let run = 0
  const owner = ecosystem.getInstance(
    atom('owner', () => injectActor(() => (run === 2 ? jam() : new Engine(log)), [++run > 1])),
  )
  expect(() => owner.invalidate()).toThrow(failure)
  owner.invalidate()
  expect(log.join()).toBe('make engine,start engine,stop engine,make engine,start engine')
})

test('a first evaluation that throws stops its actor', () => {
  muteErrors()
  const log: string[] = []
  const doomed = atom('doomed', () => [injectActor(() => new Engine(log)), jam()])
  expect(() => ecosystem.get(doomed)).toThrow(failure)
  expect(log).toEqual(['make engine', 'start engine', 'stop engine'])
})

test('a later evaluation that throws stops the actor that it made', () => {
  muteErrors()
  const log: string[] = []
  let run = 0
  const owner = ecosystem.getInstance(
    atom('owner', () => {
      injectActor(() => new Engine(log, `${run}`), [++run > 1])
      if (run === 2) jam()
    }),
  )
  expect(() => owner.invalidate()).toThrow(failure)
  expect(log.splice(0)).toEqual(['make 1', 'start 1', 'stop 1', 'make 2', 'start 2', 'stop 2'])
  owner.invalidate()
  owner.destroy()
  expect(log).toEqual(['make 3', 'start 3', 'stop 3'])
})

test('a start that throws leaves nothing subscribed or running', () => {
  muteErrors()
  const log: string[] = []
  const engine = Object.assign(new Engine(log), { start: jam })
  expect(() => ecosystem.get(atom('owner', () => injectActor(() => engine)))).toThrow(failure)
  expect([log, engine.listeners.size]).toEqual([['make engine', 'stop engine'], 0])
})

test('a stale instance keeps its actor', () => {
  const log: string[] = []
  const owner = ecosystem.getInstance(atom('owner', () => injectActor(() => new Engine(log))))
  owner.addDependent()()
  owner.getState().send(1)

  expect([owner.status, owner.getState().getSnapshot()]).toEqual(['Stale', 2])
  expect(log).not.toContain('stop engine')
})

test('a borrowed actor is followed, and is neither started nor stopped', () => {
  const log: string[] = []
  const engine = new Engine(log)
  const borrower = ecosystem.getInstance(
    atom('borrower', () => injectActor(() => spawn(engine)).getSnapshot()),
  )
  expect(ecosystem.batch(() => [engine.send(5), borrower.getState()])).toEqual([undefined, 5])

  borrower.destroy()
  expect([log, engine.listeners.size]).toEqual([['make engine'], 0])
})

test('under ssr the actor runs, until the ecosystem is destroyed', () => {
  const log: string[] = []
  const server = createEcosystem({ ssr: true })
  expect(server.get(atom('owner', () => injectActor(() => new Engine(log)).getSnapshot()))).toBe(1)
  server.destroy()
  expect(log).toEqual(['make engine', 'start engine', 'stop engine'])
})

test('it follows the rules of injectors, and refuses what spawn does', () => {
  muteErrors()
  const inject = () => injectActor(() => new Tally())
  expect(inject).toThrow('atom state factories')

  let runs = 0
  const late = ecosystem.getInstance(atom('late', () => void (runs++ && inject())))
  expect(() => late.invalidate()).toThrow('called injectActor')

  const logic = atom('logic', () => injectActor(() => turnstile as never))
  expect(() => ecosystem.get(logic)).toThrow('createActor(logic)')
})

test('an XState actor reads as stopped once its atom is destroyed', () => {
  const lamp = createMachine({ initial: 'off', states: { off: {} } })
  const instance = ecosystem.getInstance(atom('lamp', () => injectActor(() => createActor(lamp))))
  const actor = instance.getState()

  instance.destroy()
  expect([actor.getSnapshot().status, actor.get().status]).toEqual(['stopped', 'stopped'])
})
