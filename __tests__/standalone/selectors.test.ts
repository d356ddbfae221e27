import { atom, batch, createStore } from 'ionium/standalone'
import { record } from './support.js'

function createTrip() {
  const sum = jest.fn((legs: number[]) => legs.reduce((total, leg) => total + leg, 0))
  const trip = createStore({
    context: { legs: [100, 200], seats: 2 },
    on: {
      extend: (context, event: { km: number }) => ({
        ...context,
        legs: [...context.legs, event.km],
      }),
      board: context => ({ ...context, seats: context.seats + 1 }),
      restore: (_, event: { to: { legs: number[]; seats: number } }) => event.to,
    },
    selectors: {
      share: ({ seats }, { fuel, tolls }): number => (fuel + tolls) / seats,
      fuel: (_, { km }): number => km / 10,
      tolls: (_, { km }): number => km / 50,
      km: ({ legs }) => sum(legs),
    },
  })
  return { sum, trip }
}

test('selectors are lazy read-only atoms that read their siblings in any order', () => {
  const { sum, trip } = createTrip()
  const { share } = trip.selectors
  trip.trigger.extend({ km: 200 })
  expect(sum).not.toHaveBeenCalled()
  expect(share.get()).toBe(30)
  expect(trip.selectors.share).toBe(share)
  expect('set' in share).toBe(false)
  expect(Object.keys(trip.selectors)).toEqual(['share', 'fuel', 'tolls', 'km'])
})

test('derived values appear in neither the snapshot nor the context', () => {
  const { trip } = createTrip()
  record(trip.selectors.share)
  trip.trigger.board()
  expect(Reflect.ownKeys(trip.get())).toEqual(['status', 'context', 'output', 'error'])
  expect(trip.get().context).toStrictEqual({ legs: [100, 200], seats: 3 })
})

test('a selector runs once for a context, and its subscribers hear only new results', () => {
  const { sum, trip } = createTrip()
  const [share, km] = [record(trip.selectors.share), record(trip.selectors.km)]
  trip.trigger.board()
  expect({ km, share }).toEqual({ km: [], share: [12] })
  expect(sum).toHaveBeenCalledTimes(2)

  const { context } = trip.get()
  batch(() => {
    trip.trigger.board()
    trip.trigger.restore({ to: context })
  })
  expect(sum).toHaveBeenCalledTimes(2)
})

test('a sibling is computed only when it is accessed', () => {
  const unused = jest.fn()
  const { selectors } = createStore({
    context: { isOn: false },
    selectors: { unused, guarded: ({ isOn }, siblings) => isOn && siblings.unused },
  })
  expect(selectors.guarded.get()).toBe(false)
  expect(unused).not.toHaveBeenCalled()
})

test('other atoms that a selector reads are dependencies', () => {
  const price = atom(2)
  const trip = createTrip().trip.withSelectors({ cost: (_, { fuel }) => fuel * price.get() })
  const heard = record(trip.selectors.cost)
  price.set(3)
  expect(heard).toEqual([90])
})

test('a computed atom can derive values from two stores', () => {
  const trips = [createTrip().trip, createTrip().trip]
  const heard = record(atom(() => trips[0].get().context.seats + trips[1].selectors.km.get()))
  trips[0].trigger.board()
  trips[1].trigger.extend({ km: 100 })
  expect(heard).toEqual([303, 403])
})

test('a cycle throws when it is read, and names the selectors', () => {
  const { selectors } = createStore({
    context: {},
    selectors: { hen: (_, { egg }) => egg, egg: (_, { hen }) => hen },
  })
  expect(selectors.hen.get).toThrow('"hen" -> "egg" -> "hen"')
})

test('getters feeds the same selectors', () => {
  const { selectors } = createStore({
    context: { side: 3 },
    selectors: { volume: ({ side }, { area }) => area * side },
    getters: { area: ({ side }) => side ** 2 },
  })
  expect([selectors.area.get(), selectors.volume.get()]).toEqual([9, 27])
})

test('a name that objects inherit is free for a selector', () => {
  const { selectors } = createStore({ context: 2, selectors: { valueOf: count => count } })
  expect(selectors.valueOf.get()).toBe(2)
})

test('a name that is defined twice throws, and adds nothing', () => {
  const km = () => 0
  const { trip } = createTrip()
  const twice = '"km" is defined twice'
  expect(() => createStore({ context: {}, selectors: { km }, getters: { km } })).toThrow(twice)
  expect(() => trip.withSelectors({ miles: km, km })).toThrow(twice)
  expect(() =>
    trip.withComputed({
      get km() {
        return 0
      },
    }),
  ).toThrow(twice)
  expect(trip.selectors).not.toHaveProperty('miles')
})

test('withSelectors adds to the same store', () => {
  const { trip } = createTrip()
  const { withSelectors } = trip
  const wider = withSelectors({ hours: (_, { km }) => km / 100 }).withSelectors({
    label: ({ seats }, { hours }) => `${seats} for ${hours} h`,
  })
  expect(wider).toBe(trip)
  expect(wider.selectors.label.get()).toBe('2 for 3 h')
})

test('withComputed adds lazy, cached getters to the same store', () => {
  const { trip } = createTrip()
  const run = jest.fn()
  const wider = trip.withComputed({
    get label() {
      return `${this.context.seats} for ${this.hours} h (${this.hours * 60} min)`
    },
    get hours() {
      run()
      return this.km / 100
    },
  })
  expect(wider).toBe(trip)
  expect(run).not.toHaveBeenCalled()

  const heard = record(wider.selectors.label)
  trip.trigger.extend({ km: 100 })
  expect(heard).toEqual(['2 for 4 h (240 min)'])
  expect(run).toHaveBeenCalledTimes(2)
})

test('what cannot be a selector is refused', () => {
  const { trip } = createTrip()
  const reserved = {
    get context() {
      return 1
    },
  }
  expect(() => trip.withComputed(reserved as object)).toThrow('"context" names the context')
  expect(() => trip.withComputed({ hours: () => 1 })).toThrow('withComputed takes getters')
  expect(() => trip.withSelectors({ hours: 1 as never })).toThrow('must be a function')
})
