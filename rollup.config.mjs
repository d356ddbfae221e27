import { existsSync, readFileSync, rmSync } from 'node:fs'
import { posix } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import typescript from '@rollup/plugin-typescript'
import { publishDeclarations } from './.ci/build/declarations.mjs'
import { inlineConstants, inlineDevelopmentTest } from './.ci/build/inline.mjs'
import { shortenNames } from './.ci/build/shorten.mjs'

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

/**
 * React's loader for Server Components takes the URL of a client module's map for an absolute one, and
 * fails. It looks for a space in that comment, where the standard allows a tab as well.
 */
const hideMapsFromReact = {
  name: 'hide-maps-from-react',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (!chunk.code?.startsWith("'use client'")) continue
      chunk.code = chunk.code.replace('//# sourceMappingURL', '//#\tsourceMappingURL')
    }
  },
}

const entryTypes = input.map(path => posix.relative('src', path).replace(/ts$/, 'd.ts'))

const isPackage = id => packages.some(name => id === name || id.startsWith(`${name}/`))

const build = (format, type) => ({
  input,
  // As package.json says. Otherwise a module would import all that is behind each door that it uses.
  treeshake: { moduleSideEffects: false },
  external: id => isPackage(id) && !(format === 'cjs' && id === 'devalue'),
  output: {
    dir: `dist/${format}`,
    exports: 'named',
    format,
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
    // The compiler's paths start from `dist`, and rollup takes them to start from the source.
    sourcemapPathTransform: path => path.replace(/^\.\.\/(?=(\.\.\/)+src\/)/, ''),
    // Rollup drops directives. The entry itself has none, so a Server Component can call `atom`.
    banner: ({ facadeModuleId }) =>
      /src[\\/](react[\\/](?!index\.ts)|devtools[\\/]inspector)/.test(facadeModuleId)
        ? "'use client';"
        : '',
    // ESLint refuses two objects under one plugin's name, so `require` must give the plugin itself.
    footer: ({ fileName }) =>
      format === 'cjs' && fileName === 'eslint/index.js'
        ? 'module.exports = Object.assign(exports.default, exports);'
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
        inlineSources: true,
        sourceMap: true,
        outDir: `dist/${format}`,
        rootDir: 'src',
      },
    }),
    inlineConstants,
    shortenNames(),
    inlineDevelopmentTest,
    publishDeclarations(entryTypes),
    moduleType(type),
    format === 'cjs' ? [nodeResolve(), copyDevalue] : hideMapsFromReact,
  ],
})

export default [build('esm', 'module'), build('cjs', 'commonjs')]
