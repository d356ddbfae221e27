/** @jest-environment jsdom */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { act, fireEvent, screen } from '@testing-library/react'
import ts from 'typescript'
// Compiled here, so that the time does not count against the test.
import 'ionium/react'

test("with a slow quote, the README's booking keeps its old screen until the answer", async () => {
  const readme = readFileSync(join(__dirname, '../README.md'), 'utf8')
  const sample = /```tsx([^]*?)```/.exec(readme)![1].replace('provide(() => 12)', 'provide(slow)')
  const { outputText } = ts.transpileModule(sample, {
    compilerOptions: { jsx: ts.JsxEmit.ReactJSX, module: ts.ModuleKind.CommonJS },
    fileName: 'README.tsx',
  })
  let answer!: (fare: number) => void
  const slow = () => new Promise(resolve => (answer = resolve))
  const run = new Function('require', 'exports', 'slow', outputText)
  document.body.innerHTML = '<div id="root"></div>'

  await act(async () => run(jest.requireActual, {}, slow))
  expect(document.body.textContent).toBe('Loading')

  await act(async () => answer(12))
  expect(document.body.textContent).toBe('1 for $12')

  await act(async () => fireEvent.click(screen.getByRole('button')))
  expect(document.body.textContent).toBe('1 for $12')

  await act(async () => answer(10))
  expect(document.body.textContent).toBe('2 for $20')
})
