import { existsSync, readFileSync, rmSync } from 'node:fs'
import { posix } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import typescript from '@rollup/plugin-typescript'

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

/** Drops the declarations that no entry's types lead to. */
const dropInternalTypes = {
  name: 'drop-internal-types',
  generateBundle(_options, bundle) {
    const reached = new Set(input.map(path => posix.relative('src', path).replace(/ts$/, 'd.ts')))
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
    dropInternalTypes,
    moduleType(type),
    format === 'cjs' && [nodeResolve(), copyDevalue],
  ],
})

export default [build('esm', 'module'), build('cjs', 'commonjs')]
