import { createReducer } from 'ionium'
import { state, transition, type ZeduxMachine } from 'ionium/machines'

/** Each pair of `names` between which the machine moves. */
const edgesOf = (machine: ZeduxMachine<any>, names = 'abcd') =>
  [...names]
    .flatMap(from => [...names].map(type => from + type))
    .filter(([from, type]) => from !== type && machine(from, { type }) === type)

describe('state', () => {
  test('its name is its parts after any namespace, and serves as a key', () => {
    const draft = state.namespace('mail').namespace('out', 'box')('draft', 'new')
    expect(draft.type).toBe('mail/out/box/draft/new')
    expect({ [draft as any]: 1 }).toEqual({ 'mail/out/box/draft/new': 1 })
    expect(state('a', 'b').toString()).toBe('a/b')
  })

  test('its payload is its first argument, and is absent when undefined', () => {
    const sent = state('sent')
    expect(sent(null, 2)).toStrictEqual({ type: 'sent', payload: null })
    expect(sent()).toStrictEqual({ type: 'sent' })
    expect(createReducer(0).reduce(sent, (_, payload) => payload)(0, sent(4))).toBe(4)
  })

  test('payload, onEnter and onLeave modify and return it, and a second hook replaces the first', () => {
    const sent = state('sent')
    const [enter, leave] = [jest.fn(), jest.fn()]

    expect(sent.payload((a: number, b: number) => a + b)).toBe(sent)
    expect(sent.onEnter(leave).onEnter(enter).onLeave(enter).onLeave(leave)).toBe(sent)
    expect(sent(1, 2).payload).toBe(3)
    expect(sent.enter).toBe(enter)
    expect(sent.leave).toBe(leave)
  })

  test.each(['onEnter', 'onLeave', 'payload'] as const)('%s refuses a non-function', method => {
    const call = () => state('a')[method]('b' as never)
    expect(call).toThrow(TypeError)
    expect(call).toThrow(`${method}() must be given a function`)
  })

  test('a part that is not a string is refused', () => {
    expect(() => state('a', undefined as never)).toThrow('state() must be given a string')
  })
})

describe('transition', () => {
  test('to leads from each of the states named last to each of its own', () => {
    expect(edgesOf(transition('a').to('b', 'c').to('d'))).toEqual(['ab', 'ac', 'bd', 'cd'])
  })

  test('from only moves the cursor, and edges accumulate', () => {
    expect(edgesOf(transition('a').to('b').from('a', 'c').to('d'))).toEqual(['ab', 'ad', 'cd'])
  })

  test('undirected joins its states both ways, and leaves the cursor on them', () => {
    expect(edgesOf(transition('a').undirected('b', 'c').to('d'))).toEqual(['bc', 'bd', 'cb', 'cd'])
  })

  test('each method modifies and returns the machine', () => {
    const machine = transition('a')
    expect(machine.to('b').from('b').undirected('c')).toBe(machine)
  })

  test('it starts from the initial name, keeps no payload, and stays where no edge leads on', () => {
    const machine: ZeduxMachine<any> = transition(state('a')).to('b')
    expect(machine(undefined, { type: 'other' })).toBe('a')
    expect(machine(undefined, { type: 'b', payload: 1 })).toBe('b')
    expect(machine('b', { type: 'a' })).toBe('b')
    expect(machine('unknown', { type: 'b' })).toBe('unknown')
  })

  test('the names of Object.prototype are ordinary names', () => {
    const machine = transition('constructor').to('__proto__')
    expect(machine(undefined, { type: 'toString' })).toBe('constructor')
    expect(machine(undefined, { type: '__proto__' })).toBe('__proto__')
  })

  describe.each([1, null, { type: 'a' }, () => {}])('given %p for a state', bad => {
    test.each(['transition', 'from', 'to', 'undirected'] as const)('%s throws', method => {
      const machine = transition('a')
      const call = () =>
        method === 'transition' ? transition(bad as never) : machine[method]('c', bad as never)

      expect(call).toThrow(TypeError)
      expect(call).toThrow(`${method}() must be given states`)
      expect(edgesOf(machine.to('b'))).toEqual(['ab'])
    })
  })
})
