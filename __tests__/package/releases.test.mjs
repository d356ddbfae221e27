// A program that compiled against a release must compile against every later one.
// `__tests__/releases/pin.mjs` adds a release.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { describe, test } from 'node:test'
import ts from 'typescript'
import { probe, releasedName } from '../releases/probes.mjs'
import { compile, explain, exportsOf, resolveEntry } from './compiler.mjs'
import { root } from './consumer.mjs'

const releases = posix.join(root.replaceAll('\\', '/'), '__tests__/releases')
const versions = readdirSync(releases, { withFileTypes: true })
  .filter(item => item.isDirectory())
  .map(({ name }) => name)

const PROBES = '// Probes'

/** A released class is no longer its own `this` once it is renamed, so only its probes count. */
const isInUse = ({ file, start }) => !file || start > file.text.indexOf(PROBES)

function assertCompiles(program) {
  const errors = ts.getPreEmitDiagnostics(program).filter(isInUse).map(explain)
  assert.ok(errors.length === 0, errors.join('\n\n'))
}

/** Users can extend a class, and add members to an interface, but can do neither to an alias. */
function kindOf({ isValue, symbol }) {
  if (symbol.flags & ts.SymbolFlags.Class) return isValue ? 'class' : 'type of a class'
  if (symbol.flags & ts.SymbolFlags.Interface) return 'interface'
  return isValue ? 'value' : 'type'
}

const successors = { type: ['interface', 'class'], 'type of a class': ['class'] }

/**
 * The released declarations as source files, in which every public name stands for the present
 * export. So each declaration is compared with its successor alone, and an error names the culprit.
 */
function withProbes(program, entries) {
  const origins = new Map()
  for (const [entry, path] of entries) {
    for (const { name, symbol } of exportsOf(program, path)) {
      origins.set(symbol, [...(origins.get(symbol) ?? []), { entry, name }])
    }
  }

  const files = program
    .getSourceFiles()
    .filter(file => file.isDeclarationFile && file.fileName.startsWith(releases))
  const sources = files.map(file => {
    const symbols = [...origins.keys()].filter(
      ({ declarations }) => declarations[0].getSourceFile() === file,
    )
    const nodes = symbols.flatMap(({ declarations }) => declarations)
    const renamed = nodes
      .toSorted((a, b) => b.pos - a.pos)
      .reduce(
        (text, { name }) =>
          text.slice(0, name.getStart()) + releasedName(name.text) + text.slice(name.end),
        file.text,
      )
    const imports = symbols.map(symbol => {
      const [{ entry, name }, ...others] = origins.get(symbol)
      const own = symbol.name
      const isValue = symbol.flags & ts.SymbolFlags.Value
      // What several entries export is probed once, so it must still be one thing.
      const aliases = (isValue ? others : []).map(
        other => `(): typeof ${own} => null! as typeof import('${other.entry}').${other.name};`,
      )
      return `import { ${name} as ${own} } from '${entry}'; export { ${own} }; ${aliases.join(' ')}`
    })
    const text = [renamed, PROBES, ...imports, ...nodes.flatMap(probe)].join('\n')
    return [file.fileName.replace(/\.d\.ts$/, '.ts'), text]
  })
  return new Map(sources)
}

for (const version of versions) {
  describe(`release ${version}`, () => {
    const at = (...path) => posix.join(releases, version, ...path)
    const entries = Object.entries(
      JSON.parse(readFileSync(at('declarations/entries.json'), 'utf8')),
    ).map(([entry, path]) => [entry, at('declarations', path)])
    const programs = readdirSync(at('programs')).map(name => at('programs', name))

    const paths = Object.fromEntries(entries.map(([entry, path]) => [entry, [path]]))
    const released = compile([...entries.map(([, path]) => path), ...programs], { paths })

    test('its programs compile against it', () => assertCompiles(released))

    test('its programs compile against this build', () => assertCompiles(compile(programs)))

    test('each export is still there, and is the same kind of thing', () => {
      for (const [entry, path] of entries) {
        const present = resolveEntry(entry, at('index.ts'))
        assert.ok(present, `${entry} is gone`)
        const exported = exportsOf(compile([present]), present)
        const kinds = new Map(exported.map(each => [each.name, kindOf(each)]))

        for (const each of exportsOf(released, path)) {
          const [was, is = 'missing'] = [kindOf(each), kinds.get(each.name)]
          const isKept = is === was || successors[was]?.includes(is)
          assert.ok(isKept, `${each.name} in ${entry}: ${was} then, ${is} now`)
        }
      }
    })

    test('each signature, member and type can still be used as it was declared', () => {
      const sources = withProbes(released, entries)
      assertCompiles(compile([...sources.keys()], {}, sources))
    })
  })
}
