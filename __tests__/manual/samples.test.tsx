import { join } from 'node:path'
import { Linter } from 'eslint'
import reactHooks from 'eslint-plugin-react-hooks'
import ts from 'typescript'
import { parser } from 'typescript-eslint'
import { filesOf, root, stepNumbers, tutorialAt, type Files } from './pages'

// The first test pays for loading the compiler, which is slow on a busy machine.
jest.setTimeout(30_000)

const projects = new Map<string, Files>([
  ['recipes', filesOf('docs/recipes.md')],
  ['testing', filesOf('docs/testing.md')],
  ...stepNumbers.map(step => [`tutorial-${step}`, tutorialAt(step)] as const),
])

/** The parts that the samples use of packages that are not installed here. */
const standIns = `
declare module '*.css' {}
declare module 'vitest' {
  export const afterEach: jest.Lifecycle, expect: jest.Expect, test: jest.It
}
declare module 'react-native' {
  export const ActivityIndicator: () => null
  export const AppState: {
    addEventListener(type: 'change', listener: (state: string) => void): { remove(): void }
  }
}
declare module '@react-native-async-storage/async-storage' {
  const storage: {
    getItem(key: string): Promise<string | null>
    setItem(key: string, value: string): Promise<void>
    removeItem(key: string): Promise<void>
  }
  export default storage
}
`

/** As strict as Vite's React template. */
const options: ts.CompilerOptions = {
  erasableSyntaxOnly: true,
  jsx: ts.JsxEmit.ReactJSX,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  noEmit: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  skipLibCheck: true,
  strict: true,
  target: ts.ScriptTarget.ES2022,
  typeRoots: [join(root, 'node_modules/@types')],
  types: ['jest'],
  verbatimModuleSyntax: true,
}

/** Inside the package, where `ionium` resolves to `dist` by its exports. */
const pathOf = (...parts: string[]) => join(root, 'docs', ...parts).replaceAll('\\', '/')

describe('the samples type-check against the built package', () => {
  const host = ts.createCompilerHost(options)
  let program: ts.Program

  beforeAll(() => {
    const sources = new Map([[pathOf('standIns.d.ts'), standIns]])
    for (const [project, files] of projects) {
      for (const [name, code] of files) sources.set(pathOf(project, name), code)
    }
    host.readFile = path => sources.get(path) ?? ts.sys.readFile(path)
    host.fileExists = path => sources.has(path) || ts.sys.fileExists(path)
    host.directoryExists = path => path.startsWith(pathOf()) || ts.sys.directoryExists(path)
    program = ts.createProgram([...sources.keys()], options, host)
  }, 120_000)

  test.each([...projects])('%s', (project, files) => {
    const errors = [...files.keys()].flatMap(name =>
      ts.getPreEmitDiagnostics(program, program.getSourceFile(pathOf(project, name))),
    )
    expect(ts.formatDiagnostics(errors, host)).toBe('')
  })
})

describe('the samples follow the rules of hooks and injectors', () => {
  const inComponent = 'FunctionDeclaration[id.name=/^[A-Z]/]'
  const config: Linter.Config = {
    files: ['**/*.ts', '**/*.tsx'],
    languageOptions: { parser },
    plugins: { 'react-hooks': reactHooks as never },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': [
        'error',
        { additionalHooks: '^inject(Callback|Effect|Memo|Promise)$' },
      ],
      'no-restricted-syntax': [
        'error',
        `${inComponent} CallExpression[callee.property.name=/^(get|getInstance|getState)$/]`,
        `${inComponent} CallExpression > .callee Identifier[name=/^(atom|ion|asyncIon|adopt)$/]`,
        `${inComponent} CallExpression[callee.name=/^(atom|ion|asyncIon|token|queryAtom)$/]`,
      ],
    },
  }

  test.each([...projects])('%s', (_project, files) => {
    const linter = new Linter()
    const problems = [...files].flatMap(([name, code]) =>
      linter.verify(code, config, name).map(({ line, message }) => `${name}:${line} ${message}`),
    )
    expect(problems).toEqual([])
  })
})
