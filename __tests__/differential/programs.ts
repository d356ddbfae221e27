import fc from 'fast-check'

/*
 * Random programs, kept to what ionium and Zedux agree on by design:
 * - Conditions read sources only. Zedux can show a stale derived value to a new reader, and a
 *   branch taken on that would create other instances.
 * - Only sources are written or hydrated, and a batch reads nothing derived.
 * - No node reads a draft (a source with ttl 0). Whether its state survived one reader leaving as
 *   another arrives would depend on the order of siblings, which is unspecified.
 * - For the same reason no static read holds an ion with ttl 0, which might or might not evaluate
 *   once more before its holder lets it go.
 */

export const SOURCES = 3
export const DERIVED = 6

const below = (limit: number) => fc.nat(limit - 1)
const tagged = <Type extends string, Fields>(
  type: Type,
  fields: { [Key in keyof Fields]: fc.Arbitrary<Fields[Key]> },
) => fc.record(fields).map(values => ({ type, ...(values as Fields) }))

/** Few enough that instances are shared, with two spellings of one object. */
const params = fc.constantFrom<unknown[]>(
  [],
  [],
  [],
  [1],
  ['1', null],
  [{ b: [true], a: 'é"', 10: 0, 2: 0 }],
  [{ 2: 0, 10: 0, a: 'é"', b: [true] }],
)

const source = tagged('source', { index: below(SOURCES), params })
const draft = tagged('draft', { index: fc.constant(0), params })
const derived = tagged('derived', { index: below(DERIVED), params })
const writable = fc.oneof({ arbitrary: source, weight: 4 }, draft)
const readable = fc.oneof(source, derived, derived)
const target = fc.oneof(writable, derived, derived)

const read = fc.record({
  how: fc.constantFrom('get', 'get', 'inject', 'static'),
  onlyIfOdd: fc.option(source),
  target: readable,
})

const definition = fc.record({
  kind: fc.constantFrom('ion', 'ion with ttl 0', 'ion with a store', 'selector'),
  reads: fc.array(read, { maxLength: 4, minLength: 1 }),
})

const value = below(6)
const write = fc.oneof(
  tagged('set', { target: writable, value }),
  tagged('increment', { target: writable }),
  tagged('hydrate', { retroactive: fc.boolean(), target: writable, value }),
)
const overrides = fc.array(fc.record({ target, value }), { maxLength: 2 })

const step = fc.oneof(
  { arbitrary: write, weight: 5 },
  { arbitrary: tagged('batch', { writes: fc.array(write, { maxLength: 4 }) }), weight: 2 },
  { arbitrary: tagged('read', { target }), weight: 2 },
  { arbitrary: tagged('watch', { target }), weight: 3 },
  { arbitrary: tagged('unwatch', { index: fc.nat(9) }), weight: 2 },
  { arbitrary: tagged('destroy', { force: fc.boolean(), target }), weight: 2 },
  tagged('addOverrides', { overrides }),
  tagged('setOverrides', { overrides }),
  tagged('removeOverrides', { overrides }),
)

export const programs = fc.record({
  definitions: fc.array(definition, { maxLength: DERIVED, minLength: DERIVED }),
  steps: fc.array(step, { maxLength: 40, size: 'max' }),
})

type Generated<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never

export type Program = Generated<typeof programs>
export type Read = Generated<typeof read>
export type Step = Generated<typeof step>
export type Target = Generated<typeof target>
