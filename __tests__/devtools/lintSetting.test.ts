import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Linter } from 'eslint'
import ts from 'typescript'

/** The ESLint config that the devtools page shows. */
function documentedConfig(): Linter.Config[] {
  const page = readFileSync(join(__dirname, '../../docs/devtools.md'), 'utf8')
  const { outputText } = ts.transpileModule(/```js\r?\n([^]*?)```/.exec(page)![1], {
    compilerOptions: { esModuleInterop: true, module: ts.ModuleKind.CommonJS },
  })
  const exports = { default: [] }
  new Function('require', 'exports', outputText)(jest.requireActual, exports)
  return exports.default
}

const config = documentedConfig()
const lint = (body: string) =>
  new Linter().verify(`atom('user', id => { ${body} })`, config).map(({ message }) => message)

describe.each(['injectCallback', 'injectEffect', 'injectMemo', 'injectPromise'])('%s', injector => {
  test('a missing dependency is reported', () => {
    expect(lint(`${injector}(() => load(id), [])`)).toEqual([
      expect.stringContaining("missing dependency: 'id'"),
    ])
  })

  test('a complete array passes', () => {
    expect(lint(`${injector}(() => load(id), [id])`)).toEqual([])
  })
})

test('an injected store is asked for too', () => {
  expect(lint('const store = injectStore(); injectEffect(() => save(store), [])')).toEqual([
    expect.stringContaining("missing dependency: 'store'"),
  ])
})
