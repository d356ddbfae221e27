import { deserialize, serialize } from 'ionium/ssr'

class PlainDate {
  readonly [Symbol.toStringTag] = 'Temporal.PlainDate'
}

test.each<[object, string]>([
  [new (class Day extends Date {})(0), 'an instance of Day'],
  [new (class Index extends Map {})(), 'an instance of Index'],
  [new (class Tags extends Set {})(), 'an instance of Tags'],
  [new (class Stack extends Array {})(), 'an instance of Stack'],
  [new (class Pattern extends RegExp {})('a'), 'an instance of Pattern'],
  [new (class Pixels extends Uint8Array {})(1), 'an instance of Pixels'],
  [new (class Link extends URL {})('https://example.com'), 'an instance of Link'],
  [Object.assign([1], { total: 9 }), 'an Array with the extra property "total"'],
  [Object.assign(new Map(), { total: 9 }), 'a Map with the extra property "total"'],
  [new PlainDate(), 'a Temporal.PlainDate that is not the global one'],
])('%p would not come back as it is, and is refused by its place', (slot, what) => {
  expect(() => serialize({ booking: { slot } })).toThrow(`atom "booking": state.slot is ${what}`)
})

test('a subclass travels as a custom type', () => {
  class Day extends Date {}
  const types = {
    Day: {
      is: (value: object) => value instanceof Day,
      encode: Number,
      decode: (time: number) => new Day(time),
    },
  }
  expect(deserialize(serialize({ day: new Day(5) }, { types }), { types }).day).toStrictEqual(
    new Day(5),
  )
})
