/** @jest-environment jsdom */
import { findFailure } from './findFailure.js'

test.each([
  ['ionium', 400],
  ['standIn', 100],
] as const)(
  'random trees on %s never tear, end up current, and leave nothing behind',
  async (library, seeds) => {
    const warn = jest.spyOn(console, 'warn').mockImplementation()

    for (let seed = 1; seed <= seeds; seed++)
      expect(await findFailure(library, seed)).toBeUndefined()

    // In development, React gives this warning for any transition that updates over ten components.
    const warnings = warn.mock.calls.map(String)
    expect(warnings.filter(text => !text.includes('large number of updates'))).toEqual([])
  },
  300_000,
)
