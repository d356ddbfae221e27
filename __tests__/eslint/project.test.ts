import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Linter } from 'eslint'
import plugin from 'ionium/eslint'
import typescript from 'typescript-eslint'

const root = join(__dirname, '../..')
const read = (path: string) => readFileSync(join(root, path), 'utf8')

/** The files under a folder, apart from what is installed or built there. */
function filesIn(folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(\.|dist$|node_modules$)/.test(name))
    .flatMap(entry => {
      const path = `${folder}/${entry.name}`
      return entry.isDirectory() ? filesIn(path) : path
    })
}

/** A page's samples are one module. The other lines are blank, so reports have the page's numbers. */
function samplesOf(page: string): string {
  let isSample = false
  return read(page)
    .split(/\r?\n/)
    .map(line => {
      const fence = /^\s*```(\w*)/.exec(line)
      if (fence) isSample = /^tsx?$/.test(fence[1])
      return isSample && !fence ? line : ''
    })
    .join('\n')
}

function lint(code: string, filename: string): string[] {
  const config: Linter.Config[] = [
    {
      files: ['**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}'],
      languageOptions: { parser: typescript.parser },
    },
    plugin.configs.recommended,
  ]
  return new Linter()
    .verify(code, config, { allowInlineConfig: false, filename })
    .map(({ line, message, ruleId }) => `${line}: ${ruleId}: ${message}`)
}

const examples = filesIn('examples').filter(path => /\.[cm]?[jt]sx?$/.test(path))
// The blocks of the reference are signatures, not programs.
const isProse = (path: string) => path.endsWith('.md') && !path.startsWith('docs/reference/')
const pages = ['README.md', ...filesIn('docs').filter(isProse)]

test.each(examples)('the plugin reports nothing in %s', path => {
  expect(lint(read(path), path)).toEqual([])
})

test.each(pages)('the plugin reports nothing in the samples of %s', page => {
  expect(lint(samplesOf(page), `${page}.tsx`)).toEqual([])
})

test('a fault that is added to a page is reported', () => {
  expect(lint(`${samplesOf('docs/atoms.md')}\ninjectStore()`, 'docs/atoms.md.tsx')).toEqual([
    expect.stringContaining('ionium/injector-placement'),
  ])
})

test('the recommended config turns on every rule', () => {
  expect(Object.keys(plugin.configs.recommended.rules!)).toEqual(
    Object.keys(plugin.rules).map(name => `ionium/${name}`),
  )
})

test('the plugin has the version in package.json', () => {
  expect(plugin.meta.version).toBe(JSON.parse(read('package.json')).version)
})
