import './host.js'
import fc from 'fast-check'
import { ionium } from './ionium.js'
import type { CreateLibrary } from './Library.js'
import { anyProgram, type Program } from './program.js'
import { Run } from './Run.js'
import { standIn } from './standIn.js'

const libraries = { ionium, standIn }

/** React 19.3 sometimes leaves a removed node on screen, or never cleans it up, which is no fault of a library's. */
async function play(program: Program, library: CreateLibrary): Promise<void> {
  try {
    await new Run(program, library).play()
  } catch (error) {
    const isReacts = await new Run(program, standIn).play().then(
      () => false,
      () => true,
    )
    if (library === standIn || !isReacts) throw error
  }
}

/** Plays the program of `seed`. If that fails, describes the smallest one like it that does. */
export async function findFailure(
  library: keyof typeof libraries,
  seed: number,
  shrinks = true,
): Promise<string | undefined> {
  const { counterexample, errorInstance } = await fc.check(
    fc.asyncProperty(anyProgram, program => play(program, libraries[library])),
    { endOnFailure: !shrinks, numRuns: 1, seed, unbiased: true },
  )
  if (counterexample === null) return undefined
  return `Seed ${seed}: ${(errorInstance as Error).message}\n${JSON.stringify(counterexample[0])}`
}
