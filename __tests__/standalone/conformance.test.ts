import {
  hasComputedThrows,
  hasEffectCleanup,
  setExpect,
  testSuite,
} from 'reactive-framework-test-suite'
import { framework } from './conformanceAdapter.js'

setExpect(expect)

/** Some cases have no right answer, and only report what a library does. */
const answers: Record<string, string> = {
  '#15': 'no subscription',
  '#17': 'lazy',
  '#29': 'Object.is',
  '#30': 'skips',
  '#49': 'runs 2x per write',
  '#62': 'manual bail (200+)',
  '#86': 'caches error',
  '#88': 'unsubscribes',
  '#106': 'continues',
  '#107': 'caches error',
  '#146': 'single recompute',
  '#167': 'Object.is',
  '#173': 'post-write',
  '#174': 'post-write',
  '#175': 'batched',
  '#176': 'returns value',
}

// The suite skips a case by throwing, so a skip fails here as a wrong result does.
describe.each(testSuite)('$section', ({ cases }) => {
  test.each(Object.entries(cases))('%s', (name, run) => {
    expect(run(framework)).toBe(answers[name.split(' ')[0]])
  })
})

test('the suite has the cases that the manual counts, and finds every capability', () => {
  const names = testSuite.flatMap(({ cases }) => Object.keys(cases))
  const reporting = testSuite.flatMap(({ cases, type }) => (type ? Object.keys(cases) : []))
  expect([names.length, reporting.length]).toEqual([179, 16])
  expect([hasEffectCleanup(framework), hasComputedThrows(framework)]).toEqual([true, true])
})
