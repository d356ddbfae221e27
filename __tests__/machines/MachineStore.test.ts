import { createStore, is, Store, zeduxTypes } from 'ionium'
import { MachineStore } from 'ionium/machines'
import { failure, jam } from './fixtures.js'

type Kettle = MachineStore<string, string, { water: { litres: number; hard: boolean } }>

const full = { water: { litres: 1, hard: true } }
const createKettle = (own?: () => unknown, overall?: () => unknown): Kettle =>
  new MachineStore('cold', { cold: { boil: { name: 'hot', guard: own } } }, full, overall) as Kettle

test('it is a store of a context and a value, which a parent can hold', () => {
  const states = { cold: { boil: { name: 'hot' } }, hot: {} } as const
  const kettle = new MachineStore('cold', states)
  const kitchen = createStore({ kettle })

  expect(is(kettle, Store)).toBe(true)
  expect(kettle.states).toBe(states)
  kettle.send('boil')
  expect(kitchen.getState()).toStrictEqual({ kettle: { context: undefined, value: 'hot' } })
})

test('its methods work detached, and a transition keeps the very context', () => {
  const { getContext, getValue, is, send } = createKettle()
  expect([getValue(), is('cold'), is('hot')]).toEqual(['cold', true, false])

  expect(send('boil')).toEqual({ context: full, value: 'hot' })
  expect(getContext()).toBe(full)
})

test('send is one setState call, which carries the meta', () => {
  const kettle = createKettle()
  const setState = jest.spyOn(kettle, 'setState')
  const next = jest.fn()
  const before = kettle.getState()
  kettle.subscribe(next)

  const after = kettle.send('boil', 'tea')
  expect(setState).toHaveBeenCalledTimes(1)
  expect(after).not.toBe(before)
  expect(next.mock.calls).toEqual([
    [after, before, { meta: 'tea', payload: after, type: zeduxTypes.hydrate }],
  ])
})

test.each(['descale', 'constructor', '__proto__'])('the unknown event %s does nothing', event => {
  const kettle = createKettle()
  const cold = kettle.getState()
  expect(kettle.send(event)).toBe(cold)

  const hot = kettle.send('boil')
  expect(hot.value).toBe('hot')
  expect(kettle.send(event)).toBe(hot)
})

test('only effects subscribers hear of a refused event, and only if it has a meta', () => {
  const kettle = createKettle(() => false)
  const subscriber = { effects: jest.fn(), next: jest.fn() }
  kettle.subscribe(subscriber)

  kettle.send('boil')
  expect(subscriber.effects).not.toHaveBeenCalled()
  kettle.send('boil', 'again')
  expect(subscriber.effects).toHaveBeenCalledTimes(1)
  expect(subscriber.next).not.toHaveBeenCalled()
})

test("the transition's guard is asked first, and the machine's only if that passed", () => {
  const own = jest.fn().mockReturnValueOnce(0).mockReturnValue(1)
  const overall = jest.fn().mockReturnValueOnce('').mockReturnValue(true)
  const kettle = createKettle(own, overall)

  expect(kettle.send('boil').value).toBe('cold')
  expect(own.mock.calls).toEqual([[full]])
  expect(overall).not.toHaveBeenCalled()

  expect(kettle.send('boil').value).toBe('cold')
  expect(overall.mock.calls).toEqual([[{ context: full, value: 'cold' }, 'hot']])
  expect(kettle.send('boil').value).toBe('hot')
})

test.each([0, 1])('when guard %i throws, nothing changes and the machine stays usable', index => {
  const guards = [jest.fn(() => true), jest.fn(() => true)]
  guards[index].mockImplementationOnce(jam)
  const kettle = createKettle(...guards)

  expect(() => kettle.send('boil')).toThrow(expect.objectContaining({ cause: failure }))
  expect(kettle.getValue()).toBe('cold')
  expect(kettle.send('boil').value).toBe('hot')
})

test('setContext replaces the context and setContextDeep merges into it, with a meta', () => {
  const kettle = createKettle()
  const { setContext, setContextDeep } = kettle
  const actions: unknown[] = []
  kettle.subscribe((_state, _old, { meta, type }) => actions.push([type, meta]))

  const soft = { water: { litres: 2, hard: false } }
  expect(setContext(soft, 'refill').context).toBe(soft)
  setContext(({ water }) => ({ water: { ...water, litres: water.litres + 1 } }))
  setContextDeep({ water: { hard: true } }, 'tap')
  expect(setContextDeep(({ water }) => ({ water: { litres: water.litres * 2 } }))).toEqual({
    context: { water: { litres: 6, hard: true } },
    value: 'cold',
  })
  expect(actions).toEqual([
    [zeduxTypes.hydrate, 'refill'],
    [zeduxTypes.hydrate, undefined],
    [zeduxTypes.merge, 'tap'],
    [zeduxTypes.merge, undefined],
  ])
})
