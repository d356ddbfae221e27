import { existsSync, readFileSync, rmSync } from 'node:fs'
import { posix } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import typescript from '@rollup/plugin-typescript'
import ts from 'typescript'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

const input = Object.keys(manifest.exports)
  .map(entry => `src/${entry}/index.ts`)
  .filter(existsSync)

rmSync('dist', { force: true, recursive: true })

/** Tells Node and bundlers what kind of module each half of `dist` holds. */
const moduleType = type => ({
  name: 'module-type',
  generateBundle() {
    const source = `${JSON.stringify({ type, sideEffects: false })}\n`
    this.emitFile({ type: 'asset', fileName: 'package.json', source })
  },
})

/**
 * Writes the graph's flags out as numbers. An imported constant becomes a variable or a property in
 * most bundles, and loading those costs a tenth of the time of an update.
 */
const inlineFlags = {
  name: 'inline-flags',
  async transform(code, id) {
    const [statement, names, path] = /^import \{(.*)\} from '(.*\/flags\.js)';$/m.exec(code) ?? []
    if (!statement) return null

    const module = await this.load(await this.resolve(path, id))
    const flags = await import(`data:text/javascript,${encodeURIComponent(module.code)}`)
    const uses = new RegExp(`(?<![\\w\`])(${names.match(/\w+/g).join('|')})\\b`, 'g')
    return code.replace(statement, '').replace(uses, name => `${flags[name]} /* ${name} */`)
  },
}

/**
 * A bundler removes development code only where it sees the test of `NODE_ENV` itself. `DEV` goes
 * first, since it is false where there is no `process` to ask.
 */
const inlineDevelopmentTest = {
  name: 'inline-development-test',
  transform: code =>
    code.replaceAll(/\bif \(DEV\b/g, "if (DEV && process.env.NODE_ENV !== 'production'"),
}

/**
 * devalue ships only as ES modules, which jest and older versions of Node cannot require. So the
 * CommonJS build has a copy of what it uses, outside any folder that tools treat as a dependency.
 */
const copyDevalue = {
  name: 'copy-devalue',
  outputOptions: options => ({
    ...options,
    entryFileNames: ({ name }) => `${name.replace(/.*node_modules\/devalue\/src/, 'devalue')}.js`,
  }),
  generateBundle() {
    const source = readFileSync('node_modules/devalue/LICENSE')
    this.emitFile({ type: 'asset', fileName: 'devalue/LICENSE', source })
  },
}

const entryTypes = input.map(path => posix.relative('src', path).replace(/ts$/, 'd.ts'))

/** Drops the declarations that no entry's types lead to. */
const dropInternalTypes = {
  name: 'drop-internal-types',
  generateBundle(_options, bundle) {
    const reached = new Set(entryTypes)
    for (const file of reached) {
      for (const [, path] of bundle[file].source.matchAll(/['"](\.\.?\/.*?)\.js['"]/g)) {
        reached.add(posix.join(file, '..', `${path}.d.ts`))
      }
    }
    for (const file of Object.keys(bundle)) {
      if (file.endsWith('.d.ts') && !reached.has(file)) delete bundle[file]
    }
  },
}

/**
 * A user's declarations refer to an alias by name if any module exports it, and that fails unless an
 * entry does. An alias that is not exported is spelled out instead. So an alias that only our own
 * modules share is exported through a stand-in, `[Alias][0]`, which puts no name of its own on a type.
 */
const hideHelperAliases = {
  name: 'hide-helper-aliases',
  generateBundle(_options, bundle) {
    const files = new Map(
      Object.keys(bundle)
        .filter(path => path.endsWith('.d.ts'))
        .map(path => [path, ts.createSourceFile(path, bundle[path].source, 'latest', true)]),
    )
    const sourceOf = node =>
      posix.join(
        node.getSourceFile().fileName,
        '..',
        node.moduleSpecifier.text.replace(/js$/, 'd.ts'),
      )

    /** The aliases that a file exports, or the one that it exports as `name`. */
    const aliasesIn = (path, name) =>
      (files.get(path)?.statements ?? []).flatMap(node => {
        const matches = ({ name: { text } }) => (name ?? text) === text
        if (ts.isTypeAliasDeclaration(node)) return node.modifiers && matches(node) ? [node] : []
        if (!ts.isExportDeclaration(node) || !node.moduleSpecifier) return []
        if (!node.exportClause) return aliasesIn(sourceOf(node), name)
        return node.exportClause.elements
          .filter(matches)
          .flatMap(each => aliasesIn(sourceOf(node), (each.propertyName ?? each.name).text))
      })

    const published = new Set(entryTypes.flatMap(path => aliasesIn(path)))
    const isHelper = node =>
      ts.isTypeAliasDeclaration(node) && node.modifiers && !published.has(node)

    for (const [path, file] of files) {
      // Used through an import statement, a generic stand-in would put its name on the type after all.
      const inlineImports = new Map()
      for (const node of file.statements.filter(ts.isImportDeclaration)) {
        for (const { name, propertyName = name } of node.importClause?.namedBindings?.elements ??
          []) {
          if (!aliasesIn(sourceOf(node), propertyName.text).some(isHelper)) continue
          inlineImports.set(
            name.text,
            `import(${node.moduleSpecifier.getText()}).${propertyName.text}`,
          )
        }
      }

      const print = node => {
        if (ts.isIdentifier(node) && ts.isTypeReferenceNode(node.parent)) {
          return inlineImports.get(node.text) ?? node.getText()
        }
        let [text, end] = ['', node.getStart()]
        node.forEachChild(child => {
          text += file.text.slice(end, child.getStart()) + print(child)
          end = child.end
        })
        return text + file.text.slice(end, node.end)
      }

      const hide = node => {
        const { name, typeParameters } = node
        const list = each => (typeParameters ? `<${typeParameters.map(each).join(', ')}>` : '')
        return [
          print(node).replace('export ', ''),
          `type Shared${name.text}${list(print)} = [${name.text}${list(each => each.name.text)}][0];`,
          `export type { Shared${name.text} as ${name.text} };`,
        ].join('\n')
      }

      const statements = file.statements.map(
        node => file.text.slice(node.pos, node.getStart()) + (isHelper(node) ? hide : print)(node),
      )
      bundle[path].source = `${statements.join('')}\n`
    }
  },
}

const isPackage = id => packages.some(name => id === name || id.startsWith(`${name}/`))

const build = (format, type) => ({
  input,
  external: id => isPackage(id) && !(format === 'cjs' && id === 'devalue'),
  output: {
    dir: `dist/${format}`,
    format,
    preserveModules: true,
    preserveModulesRoot: 'src',
    // Rollup drops directives. The entry itself has none, so a Server Component can call `atom`.
    banner: ({ facadeModuleId }) =>
      /src[\\/](react[\\/](?!index\.ts)|devtools[\\/]inspector)/.test(facadeModuleId)
        ? "'use client';"
        : '',
  },
  plugins: [
    typescript({
      include: ['src/**/*'],
      filterRoot: '.',
      noEmitOnError: true,
      compilerOptions: {
        noEmit: false,
        declaration: true,
        outDir: `dist/${format}`,
        rootDir: 'src',
      },
    }),
    inlineFlags,
    inlineDevelopmentTest,
    dropInternalTypes,
    hideHelperAliases,
    moduleType(type),
    format === 'cjs' && [nodeResolve(), copyDevalue],
  ],
})

export default [build('esm', 'module'), build('cjs', 'commonjs')]
