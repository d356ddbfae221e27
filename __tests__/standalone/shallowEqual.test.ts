import { shallowEqual } from 'ionium/standalone'

const tag = Symbol('tag')
const shared = {}
const mapOf = (entries: object) => new Map(Object.entries(entries))
const withHidden = (object: object, key: string) => Object.defineProperty(object, key, { value: 1 })

test.each<[string, unknown, unknown]>([
  ['NaN and NaN', NaN, NaN],
  ['objects with the same values', { a: NaN, b: shared }, { b: shared, a: NaN }],
  ['objects with the same symbols', { [tag]: 1 }, { [tag]: 1 }],
  ['objects that differ in a hidden key', withHidden({}, 'a'), {}],
  ['objects that differ in an inherited key', Object.create({ a: 1 }), Object.create(null)],
  ['arrays with the same items', [1, shared], [1, shared]],
  ['maps with the same entries', mapOf({ a: 1, b: NaN }), mapOf({ b: NaN, a: 1 })],
  ['sets with the same members', new Set([1, shared]), new Set([shared, 1])],
  ['dates with the same time', new Date(5), new Date(5)],
  ['invalid dates', new Date(NaN), new Date(NaN)],
])('%s are equal', (_, a, b) => {
  expect([shallowEqual(a, b), shallowEqual(b, a)]).toEqual([true, true])
})

test.each<[string, unknown, unknown]>([
  ['0 and -0', 0, -0],
  ['null and an object', null, {}],
  ['two functions', () => {}, () => {}],
  ['objects with nested copies', { a: {} }, { a: {} }],
  ['objects with an extra key', { a: 1 }, { a: 1, b: undefined }],
  ['objects with other keys', { a: undefined }, { b: undefined }],
  ['objects that hide different keys', withHidden({ a: 1 }, 'b'), withHidden({ b: 1 }, 'a')],
  ['objects that differ in a symbol', { [tag]: 1 }, { [tag]: 2 }],
  ['arrays in another order', [1, 2], [2, 1]],
  ['maps with other values', mapOf({ a: 1 }), mapOf({ a: 2 })],
  ['maps with other keys', mapOf({ a: undefined }), mapOf({ b: undefined })],
  ['maps of other sizes', mapOf({ a: 1 }), mapOf({})],
  ['sets with other members', new Set([1]), new Set([2])],
  ['sets of other sizes', new Set([1]), new Set([1, 2])],
  ['dates with other times', new Date(5), new Date(6)],
  ['an array and an object', ['a'], { 0: 'a' }],
  ['a map and an object', new Map(), {}],
  ['a map and a set', new Map(), new Set()],
  ['a set and an array', new Set(), []],
  ['a date and an object', new Date(), {}],
])('%s are not', (_, a, b) => {
  expect([shallowEqual(a, b), shallowEqual(b, a)]).toEqual([false, false])
})
