/** @jest-environment jsdom */
import { findFailure } from './findFailure.js'
import { ionium } from './ionium.js'
import type { Program } from './program.js'
import { Run } from './Run.js'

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

test('a view whose input has been destroyed is still compared with the other root', async () => {
  const plain = { isDeferred: false, isMemo: false, isSlow: false }
  const program: Program = {
    defersAll: false,
    hasProvider: true,
    isStrict: false,
    roots: [[{ ...plain, a: 2, b: 2, formula: 'branch', style: 'inlineOverShared' }], []],
    steps: [
      {
        actions: [
          { root: 0, type: 'shift' },
          {
            root: 1,
            tree: { ...plain, a: 2, b: 0, formula: 'value', style: 'source' },
            type: 'append',
          },
        ],
        priority: 'sync',
        tasks: 0,
      },
      {
        actions: [
          { isBatch: false, other: 2, source: 3, type: 'writeBoth' },
          { isBatch: false, other: 3, source: 4, type: 'writeBoth' },
          { source: 0, type: 'write' },
        ],
        priority: 'hook',
        tasks: 0,
      },
      {
        actions: [
          { root: 0, type: 'shift' },
          { source: 0, type: 'write' },
        ],
        priority: 'sync',
        tasks: 0,
      },
    ],
  }

  await expect(new Run(program, ionium).play()).resolves.toBeUndefined()
})
