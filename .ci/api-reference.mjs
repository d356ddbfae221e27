// Usage: node .ci/api-reference.mjs [--check]
//
// Writes docs/api.md from the doc comments of each entry's exports. With --check, fails instead if
// the page is out of date. An export without a doc comment is an error either way.
import { readFileSync, writeFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'

const PAGE = 'docs/api.md'

const entries = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(path => !path.endsWith('.json'))
  .map(path => ({ name: `ionium${path.slice(1)}`, file: `src${path.slice(1)}/index.ts` }))

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.')
const program = ts.createProgram(
  entries.map(({ file }) => file),
  options,
)
const checker = program.getTypeChecker()

function exportsOf({ file }) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file))
  return checker.getExportsOfModule(module).map(exported => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias
    return { name: exported.name, symbol: isAlias ? checker.getAliasedSymbol(exported) : exported }
  })
}

/** The first paragraph of the doc comment of each overload that has one. */
function describe({ name, symbol }) {
  const comments = symbol.declarations
    .flatMap(declaration => ts.getJSDocCommentsAndTags(declaration))
    .flatMap(({ comment }) => ts.getTextOfJSDocComment(comment)?.split('\n\n')[0] ?? [])
  if (comments.length === 0) throw new Error(`The export "${name}" has no doc comment.`)
  return comments.join(' ').replaceAll('\n', ' ')
}

function list(heading, exports) {
  if (exports.length === 0) return ''
  const rows = exports
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
    .map(exported => `- \`${exported.name}\`: ${describe(exported)}`)
  return `### ${heading}\n\n${rows.join('\n')}\n\n`
}

const core = new Set(exportsOf(entries[0]).map(({ symbol }) => symbol))

function section(entry) {
  const all = exportsOf(entry)
  const extendsCore =
    entry !== entries[0] && all.filter(e => core.has(e.symbol)).length === core.size
  const own = extendsCore ? all.filter(({ symbol }) => !core.has(symbol)) : all
  const isValue = ({ symbol }) => symbol.flags & ts.SymbolFlags.Value

  return [
    `## \`${entry.name}\`\n\n`,
    extendsCore ? 'Everything in `ionium`, and these.\n\n' : '',
    list('Values', own.filter(isValue)),
    list(
      'Types',
      own.filter(exported => !isValue(exported)),
    ),
  ].join('')
}

const intro = 'Every export, by entry. `npm run docs:api` writes this page from the doc comments.'
const page = await format(`# API reference\n\n${intro}\n\n${entries.map(section).join('')}`, {
  ...(await resolveConfig(PAGE)),
  parser: 'markdown',
})

if (!process.argv.includes('--check')) writeFileSync(PAGE, page)
else if (readFileSync(PAGE, 'utf8') !== page) throw new Error(`${PAGE} is stale: npm run docs:api`)
