import { deserialize, serialize } from 'ionium/ssr'

function nest(levels: number) {
  let state: unknown = 'core'
  for (let level = 0; level < levels; level++) state = [state]
  return state
}

/** The text of a snapshot with that many levels, counting itself. */
function nestedText(levels: number) {
  const rows = Array.from({ length: levels - 1 }, (_, row) => [row + 2])
  return JSON.stringify({ snapshot: 1, states: [{ chain: 1 }, ...rows, 'core'] })
}

test('1,000 levels are written and read', () => {
  const text = serialize({ chain: nest(999) })
  expect(text).toBe(nestedText(1000))
  expect(serialize(deserialize(text))).toBe(text)
})

test.each([1001, 100_000])('%d levels are refused, both ways', levels => {
  const limit = 'it is nested more than 1,000 levels deep'
  expect(() => serialize({ chain: nest(levels - 1) })).toThrow(limit)
  expect(() => deserialize(nestedText(levels))).toThrow(`Cannot read the snapshot: ${limit}`)
})

test('a million open brackets are refused', () => {
  expect(() => deserialize('['.repeat(1e6))).toThrow('Cannot read the snapshot: it is damaged')
})

test('text past the size limit is refused before it is parsed', () => {
  const parse = jest.spyOn(JSON, 'parse')
  expect(() => deserialize(' '.repeat(64_000_001))).toThrow(/snapshot.*longer than 64,000,000/)
  expect(parse).not.toHaveBeenCalled()
})

test('a state that would not fit is refused when it is written', () => {
  expect(() => serialize({ video: 'x'.repeat(63_999_990) })).toThrow(/"video".*64,000,000/)
})

test('references that double at each level are not expanded', () => {
  let state: unknown[] = []
  for (let level = 0; level < 200; level++) state = [state, state]

  const copy = deserialize(serialize({ state })).state
  expect(copy[0]).toBe(copy[1])
})

test('from 10,000 to 100,000 atoms, each state is visited the same number of times', () => {
  function measure(count: number) {
    let visits = 0
    const row = {
      is: (value: object) => (visits++, 'row' in value),
      encode: (value: { row: number }) => value.row,
      decode: (row: number) => (visits++, { row }),
    }
    const entries = Array.from({ length: count }, (_, row) => [`row-[${row}]`, { row }])
    const text = serialize(Object.fromEntries(entries), { types: { row } })
    expect(Object.keys(deserialize(text, { types: { row } }))).toHaveLength(count)
    return Math.round(visits / count)
  }

  expect(measure(100_000)).toBe(measure(10_000))
}, 60_000)
