/**
 * @jest-environment jsdom
 *
 * The convention for README.md and docs/*.md: the `ts` and `tsx` blocks of one page, in order, form
 * one TSX module. So a block may use what earlier ones defined, and each name is imported or
 * declared once on a page. Stand in for app code with `declare`, and mark a line that must not
 * compile with `@ts-expect-error`. Jest's globals are in scope.
 *
 * The pages of the manual are made of whole files, which the tests in `manual/` check and run.
 */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { act, fireEvent, screen } from '@testing-library/react'
import ts from 'typescript'
import { manualPages } from './manual/pages'

const root = join(__dirname, '..')
const docs = readdirSync(join(root, 'docs')).filter(name => name.endsWith('.md'))
const pages = ['README.md', ...docs.map(name => `docs/${name}`)].filter(
  page => !manualPages.includes(page),
)

const options: ts.CompilerOptions = {
  jsx: ts.JsxEmit.ReactJSX,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  noEmit: true,
  noImplicitOverride: true,
  skipLibCheck: true,
  strict: true,
  target: ts.ScriptTarget.ES2022,
  typeRoots: [join(root, 'node_modules/@types')],
  types: ['jest'],
}

/** Blanks every line that is not in a sample, so that errors have the page's line numbers. */
function samplesOf(page: string): string {
  let isSample = false
  return readFileSync(join(root, page), 'utf8')
    .split(/\r?\n/)
    .map(line => {
      const fence = /^\s*```(\w*)/.exec(line)
      if (fence) isSample = /^tsx?$/.test(fence[1])
      return isSample && !fence ? line : ''
    })
    .join('\n')
}

/** Each module sits beside its page, where `ionium` resolves to `dist` by the package's exports. */
const pathOf = (page: string) => join(root, `${page}.tsx`).replaceAll('\\', '/')

describe('the samples type-check against the built package', () => {
  const host = ts.createCompilerHost(options)
  let program: ts.Program

  beforeAll(() => {
    const modules = new Map(pages.map(page => [pathOf(page), samplesOf(page)]))
    host.readFile = path => modules.get(path) ?? ts.sys.readFile(path)
    program = ts.createProgram([...modules.keys()], options, host)
  }, 120_000)

  test.each(pages)('%s', page => {
    const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(pathOf(page)))
    expect(ts.formatDiagnostics(errors, host)).toBe('')
  })
})

/** Jest maps `ionium` to the source, but a reader of the README runs the build. */
const requireBuilt = (name: string) =>
  jest.requireActual(name.replace(/^ionium/, () => join(root, 'dist/cjs')))

test("the README's samples do what it says", () => {
  const { outputText } = ts.transpileModule(samplesOf('README.md'), {
    compilerOptions: { jsx: options.jsx, module: ts.ModuleKind.CommonJS, target: options.target },
    fileName: 'README.tsx',
  })
  const log = jest.spyOn(console, 'log').mockImplementation(() => {})
  document.body.innerHTML = '<div id="root"></div>'

  act(() => void new Function('require', 'exports', outputText)(requireBuilt, {}))
  expect(log.mock.calls).toEqual([[15]])

  const button = screen.getByRole('button')
  expect(button.textContent).toBe('1 for $12')
  fireEvent.click(button)
  expect(button.textContent).toBe('2 for $24')
})
