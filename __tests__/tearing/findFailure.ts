import './host.js'
import fc from 'fast-check'
import { ionium } from './ionium.js'
import { anyProgram } from './program.js'
import { Run } from './Run.js'
import { standIn } from './standIn.js'

const libraries = { ionium, standIn }

/** Plays the program of `seed`. If that fails, describes the smallest one like it that does. */
export async function findFailure(
  library: keyof typeof libraries,
  seed: number,
  shrinks = true,
): Promise<string | undefined> {
  const { counterexample, errorInstance } = await fc.check(
    fc.asyncProperty(anyProgram, program => new Run(program, libraries[library]).play()),
    { endOnFailure: !shrinks, numRuns: 1, seed, unbiased: true },
  )
  if (counterexample === null) return undefined
  return `Seed ${seed}: ${(errorInstance as Error).message}\n${JSON.stringify(counterexample[0])}`
}
