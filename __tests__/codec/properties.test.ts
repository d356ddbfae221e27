import fc from 'fast-check'
import { deserialize, serialize } from 'ionium/ssr'

const runs = { numRuns: 500, seed: 20_260_107 }

const awkward = fc.constantFrom(
  ...['</script>', '<!--', '\u2028', '\u2029', "'\\", '\ud800'],
  ...['__proto__', '~__proto__', 'constructor', 'prototype'],
)
const text = fc.oneof(awkward, fc.string({ unit: 'binary' }), fc.string({ unit: awkward }))

const state = fc.anything({
  key: text,
  maxDepth: 3,
  values: [
    ...[text, fc.double(), fc.boolean(), fc.constantFrom(null, undefined), fc.bigInt()],
    ...[fc.date({ noInvalidDate: true }), fc.uint8Array(), fc.float64Array()],
  ],
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
})
const snapshot = fc.dictionary(text, state, { maxKeys: 5, noNullPrototype: true })

/** Spells out types, holes and order. Jest's own equality reads `constructor`, which is a key here. */
function describeValue(value: any): unknown {
  if (typeof value !== 'object' || value === null) return value
  const kind = Object.getPrototypeOf(value)?.constructor.name
  if (value instanceof Date) return [kind, value.getTime()]
  const isCollection = value instanceof Map || value instanceof Set
  const entries: unknown[][] = isCollection ? [...value.entries()] : Object.entries(value)
  return [kind, Array.isArray(value) && value.length, entries.map(pair => pair.map(describeValue))]
}

const dataClasses = [
  ...[Object, Array, Map, Set, Date, RegExp, Error, ArrayBuffer, Uint8Array, Float64Array],
  ...[String, Number, Boolean, BigInt],
]
const dataPrototypes = new Set([null, ...dataClasses.map(({ prototype }) => prototype)])
const describePrototypes = () => dataClasses.map(({ prototype }) => Reflect.ownKeys(prototype))

function isPlainData(root: unknown): boolean {
  const values = new Set<any>([root])
  for (const value of values) {
    if (typeof value === 'function' || (value !== null && dataPrototypes.has(value))) return false
    if (typeof value !== 'object' || value === null) continue
    if (!dataPrototypes.has(Object.getPrototypeOf(value))) return false
    const isCollection = value instanceof Map || value instanceof Set
    for (const child of isCollection ? value : Object.values(value)) values.add(child)
  }
  return true
}

test('random snapshots come back equal, from text that no script element can misread', () => {
  fc.assert(
    fc.property(snapshot, original => {
      const written = serialize(original)
      const received = new TextDecoder().decode(new TextEncoder().encode(written))

      expect(written).not.toMatch(/[<\r\n\u2028\u2029]/)
      expect(describeValue(deserialize(received))).toEqual(describeValue(original))
    }),
    runs,
  )
})

test('truncated text is always refused', () => {
  fc.assert(
    fc.property(snapshot, fc.nat(), (original, cut) => {
      const written = serialize(original)
      expect(() => deserialize(written.slice(0, cut % written.length))).toThrow(
        /^Cannot read the snapshot: it is damaged/,
      )
    }),
    runs,
  )
})

test('mangled text is refused whole or read as plain data, and no prototype is touched', () => {
  const token = fc.constantFrom(
    ...['0', '1', '2', '-1', '-2', '-7', '0.5', '1e9', 'null', '', '[]', '{}', '{"__proto__":0}'],
    ...['"__proto__"', '"~__proto__"', '"constructor"', '"length"', '"Function"', '"Error"'],
    ...['"Object"', '"null"', '"Map"', '"RegExp"', '"Uint8Array"', '["Error",0]', '["null","a",0]'],
  )
  const edits = fc.array(fc.tuple(fc.nat(), token), { maxLength: 3, minLength: 1 })
  const before = describePrototypes()
  const outcomes = { read: 0, refused: 0 }

  fc.assert(
    fc.property(snapshot, edits, (original, changes) => {
      // Swapping whole tokens keeps most of the JSON valid, so that the damage goes deep.
      const parts = serialize(original).split(/("(?:[^"\\]|\\.)*"|-?\d+)/)
      for (const [at, replacement] of changes)
        parts[(at % (parts.length >> 1)) * 2 + 1] = replacement

      let read
      try {
        read = deserialize(parts.join(''))
      } catch (error) {
        outcomes.refused++
        return void expect((error as Error).message).toMatch(/^Cannot read the snapshot: /)
      }
      outcomes.read++
      expect(isPlainData(read)).toBe(true)
    }),
    { ...runs, numRuns: 3000 },
  )

  expect(describePrototypes()).toEqual(before)
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(200)
}, 60_000)
