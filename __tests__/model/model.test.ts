import { findCounterexample } from './findCounterexample.js'
import { generate } from './generate.js'
import type { Program } from './program.js'
import { shrink } from './shrink.js'

// `npm run test:model` runs 100,000 programs.
test('random graphs of every kind of node agree with a model that recomputes everything', () => {
  expect(findCounterexample(1, 500)).toBeUndefined()
})

test('a failing program shrinks to the part that fails', () => {
  const hasWrite = ({ steps }: Program) =>
    steps.some(({ actions }) => actions.some(({ type }) => type === 'write'))

  const { nodes, steps } = shrink(generate(1), hasWrite)

  expect(nodes).toHaveLength(1)
  expect(steps).toEqual([{ actions: [expect.objectContaining({ type: 'write' })] }])
})
