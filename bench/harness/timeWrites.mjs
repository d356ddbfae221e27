import { time } from './time.mjs'

/**
 * Times rounds that write 1, 2, … `writes`. `heardFor(value)` says what the tally must hear when
 * `value` is written. The state starts at 0, so every write is a change.
 */
export async function timeWrites({ heardFor, tally, title, write, writes }) {
  const expected = { calls: 0, sum: 0 }
  for (let value = 1; value <= writes; value++) {
    const { calls, sum } = heardFor(value)
    expected.calls += calls
    expected.sum += sum
  }

  return time({
    title,
    operations: writes,
    round() {
      for (let value = 1; value <= writes; value++) write(value)
    },
    check: () => tally.expect(expected),
  })
}
