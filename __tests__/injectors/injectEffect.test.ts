import {
  api,
  atom,
  createEcosystem,
  injectEffect,
  injectSelf,
  injectStore,
  ion,
  type Ecosystem,
} from 'ionium'

beforeAll(() => jest.useFakeTimers())

let ecosystem: Ecosystem
let log: string[]
beforeEach(() => {
  ecosystem = createEcosystem()
  log = []
})
afterEach(() => ecosystem.destroy())

const room = atom('room', 'lobby')
const setRoom = (name: string) => ecosystem.getInstance(room).setState(name)

const join = (name: string) => () => {
  log.push(`join ${name}`)
  return () => log.push(`leave ${name}`)
}

const chat = ion('chat', ({ get }, synchronous: boolean) => {
  log.push('before')
  injectEffect(join(get(room)), [get(room)], { synchronous })
  log.push('after')
})

test('an effect is queued, and when its deps change is cleaned up at the injector call', () => {
  ecosystem.get(chat, [false])
  jest.runAllTimers()
  expect(log.splice(0)).toEqual(['before', 'after', 'join lobby'])

  setRoom('attic')
  expect(log).toEqual(['before', 'leave lobby', 'after', 'join attic'])
})

test('a synchronous effect runs inside the injector call', () => {
  ecosystem.get(chat, [true])
  expect(log.splice(0)).toEqual(['before', 'join lobby', 'after'])

  setRoom('attic')
  expect(log).toEqual(['before', 'leave lobby', 'join attic', 'after'])
})

test('an effect with the same deps runs once, and one without deps every time', () => {
  const template = atom('template', () => {
    injectEffect(join('once'), [])
    injectEffect(join('always'))
  })
  const instance = ecosystem.getInstance(template)
  jest.runAllTimers()

  instance.invalidate()

  expect(log).toEqual(['join once', 'join always', 'leave always', 'join always'])
})

test('effects run in the order they were queued, across atoms', () => {
  const inner = atom('inner', () => injectEffect(join('second'), []))
  const outer = ion('outer', ({ get }) => {
    injectEffect(join('first'), [])
    get(inner)
    injectEffect(join('third'), [])
  })

  ecosystem.get(outer)
  jest.runAllTimers()

  expect(log).toEqual(['join first', 'join second', 'join third'])
})

test('a run that has not started is dropped when the deps change again', () => {
  ecosystem.get(chat, [false])

  setRoom('attic')
  jest.runAllTimers()

  expect(log).toEqual(['before', 'after', 'before', 'after', 'join attic'])
})

test('a run that has not started survives an evaluation with the same deps', () => {
  ecosystem.getInstance(chat, [false]).invalidate()

  expect(log).toEqual(['before', 'after', 'before', 'after', 'join lobby'])
})

test('a run that has not started is dropped when the instance is destroyed', () => {
  ecosystem.getInstance(chat, [false]).destroy()

  jest.runAllTimers()

  expect(log).toEqual(['before', 'after'])
})

test('a cleanup runs once, even if the next run returns none', () => {
  const template = ion('template', ({ get }) => {
    injectEffect(get(room) === 'lobby' ? join('lobby') : () => {}, [get(room)])
  })
  const instance = ecosystem.getInstance(template)
  jest.runAllTimers()

  setRoom('attic')
  setRoom('cellar')
  instance.destroy()

  expect(log).toEqual(['join lobby', 'leave lobby'])
})

test('an effect that destroys its own instance is still cleaned up', () => {
  const template = atom('template', () => {
    const self = injectSelf()
    injectEffect(() => (self.destroy(), join('lobby')()), [])
  })

  ecosystem.get(template)
  jest.runAllTimers()

  expect(log).toEqual(['join lobby', 'leave lobby'])
})

test('a returned value that is not a function is ignored', async () => {
  const template = atom('template', () => {
    injectEffect((async () => join('lobby')()) as () => any, [])
    injectEffect((): any => 42, [])
  })
  const instance = ecosystem.getInstance(template)
  await jest.runAllTimersAsync()

  instance.destroy()

  expect(log).toEqual(['join lobby'])
})

test('an effect can drive a store from a timer, until the instance is destroyed', () => {
  const countdown = atom('countdown', () => {
    const store = injectStore(10)
    injectEffect(() => {
      const timer = setInterval(() => store.setState(left => left - 1), 100)
      return () => clearInterval(timer)
    }, [])
    return store
  })
  const instance = ecosystem.getInstance(countdown)

  jest.advanceTimersByTime(300)
  instance.destroy()
  jest.advanceTimersByTime(300)

  expect(instance.store.getState()).toBe(7)
})

describe('with ssr', () => {
  beforeEach(() => {
    ecosystem = createEcosystem({ ssr: true })
  })

  test.each([false, true])('no effect runs (synchronous: %p)', synchronous => {
    ecosystem.get(chat, [synchronous])

    setRoom('attic')
    jest.runAllTimers()

    expect(log).toEqual(['before', 'after', 'before', 'after'])
  })

  test('promises and ttls work as usual', async () => {
    const instance = ecosystem.getInstance(
      atom('query', () => api(Promise.resolve(1)), { ttl: 100 }),
    )
    instance.addDependent()()

    await jest.advanceTimersByTimeAsync(100)

    expect([instance.getState().data, instance.status]).toEqual([1, 'Destroyed'])
  })
})
