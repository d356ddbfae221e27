/** @jest-environment jsdom */
import { version } from 'react'
import { cases } from './cases.js'

jest.setTimeout(60_000)

test('the React under test is the one that was asked for', () => {
  expect(version.split('.')[0]).toBe(process.env.REACT ?? '19')
})

test.each(cases.map(({ run, title }) => [title, run]))('%s', async (_title, run) => {
  const logError = jest.spyOn(console, 'error')
  const warn = jest.spyOn(console, 'warn').mockImplementation()

  expect(await run()).toBeUndefined()
  expect(logError).not.toHaveBeenCalled()
  // In development, React gives this warning for any transition that updates over ten components.
  const warnings = warn.mock.calls.map(String)
  expect(warnings.filter(text => !text.includes('large number of updates'))).toEqual([])
})
