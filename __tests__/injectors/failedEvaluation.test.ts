import { atom, Ecosystem, injectAtomValue, injectEffect, injectStore, settle } from 'ionium'

const form = atom('form', { isValid: true, room: 'hall' })
let ecosystem: Ecosystem
let log: string[]

beforeEach(() => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  ecosystem = new Ecosystem()
  log = []
})

const enter = (room: string, isValid = true) =>
  ecosystem.getInstance(form).setState({ isValid, room })

async function startChat(fail: () => unknown, synchronous = false) {
  const chat = atom('chat', () => {
    const { isValid, room } = injectAtomValue(form)
    const store = injectStore(0)
    injectEffect(() => (log.push(`+${room}`), () => void log.push(`-${room}`)), [room], {
      synchronous,
    })
    return isValid ? store : fail()
  })
  ecosystem.get(chat)
  await settle(ecosystem)
}

const raise = () => {
  throw new Error('invalid')
}

describe.each([
  ['throws', raise],
  ['returns something that is refused', () => 'no store'],
])('an evaluation that %s', (_, fail) => {
  test.each(['attic', 'hall'])(
    'starts no effect, and the next success does, for %s',
    async room => {
      await startChat(fail)
      expect(() => enter('attic', false)).toThrow()
      await settle(ecosystem)
      expect(log).toEqual(['+hall', '-hall'])

      enter(room)
      expect(log).toEqual(['+hall', '-hall', `+${room}`])
    },
  )

  test('leaves an effect alone whose deps are the same', async () => {
    await startChat(fail)
    expect(() => enter('hall', false)).toThrow()
    enter('hall')
    expect(log).toEqual(['+hall'])
  })
})

test('a synchronous effect is cleaned up when its evaluation goes on to throw', async () => {
  await startChat(raise, true)
  expect(() => enter('attic', false)).toThrow('invalid')
  expect(log).toEqual(['+hall', '-hall', '+attic', '-attic'])
})
