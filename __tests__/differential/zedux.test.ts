import * as zedux from '@zedux/react'
import fc from 'fast-check'
import * as ionium from 'ionium'
import { programs } from './programs.js'
import { runProgram } from './runProgram.js'
import type { Library } from './runProgram.js'

// For a longer search: DIFFERENTIAL_RUNS=20000 DIFFERENTIAL_SEED=7 npx jest differential
// It can turn up one known difference. After an override Zedux may run a node before its
// dependency and release that unevaluated, so ionium ends with an extra, unread instance.
const settings = {
  numRuns: Number(process.env.DIFFERENTIAL_RUNS ?? 200),
  seed: Number(process.env.DIFFERENTIAL_SEED ?? 1),
}
const reference = zedux as unknown as Library

beforeEach(() => void jest.useFakeTimers())
afterEach(() => void jest.useRealTimers())

test('random programs give the same values and ids as Zedux after every step', () => {
  const property = fc.property(programs, program => {
    expect(runProgram(ionium, program)).toEqual(runProgram(reference, program))
  })

  fc.assert(property, settings)
})

test('random JSON params give the same ids as Zedux', () => {
  const getId = ({ atom, Ecosystem }: Library, params: unknown[]) =>
    atom('key', (..._params: unknown[]) => 0).getInstanceId(new Ecosystem({}), params)
  // Zedux loses a `__proto__` key, which ionium treats as data.
  const jsonParams = fc
    .array(fc.oneof(fc.jsonValue(), fc.date({ noInvalidDate: true })), { maxLength: 3 })
    .filter(params => !JSON.stringify(params).includes('__proto__'))
  const property = fc.property(jsonParams, params => {
    expect(getId(ionium, params)).toBe(getId(reference, params))
  })

  fc.assert(property, settings)
})
