import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const benchFolder = fileURLToPath(new URL('..', import.meta.url))
const packageFolder = join(benchFolder, '..')

/** Resolves `ionium` through its own `exports`, so that what runs is the built package. */
const builtPackage = {
  name: 'built-package',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^ionium($|\/)/ }, ({ kind, path, resolveDir }) => {
      if (resolveDir === packageFolder) return
      if (!existsSync(join(packageFolder, 'dist'))) {
        return { errors: [{ text: 'ionium is not built. Run "npm run build" first.' }] }
      }
      return resolve(path, { kind, resolveDir: packageFolder })
    })
  },
}

/** The names that a library's adapter exports, found without running it. */
export async function adapterExports(library) {
  const { metafile } = await build({
    absWorkingDir: benchFolder,
    entryPoints: [`adapters/${library.name}.mjs`],
    format: 'esm',
    metafile: true,
    write: false,
  })
  return Object.values(metafile.outputs)[0].exports
}

/**
 * Bundles one workload with one library, as an app's production build would, and returns the file.
 * Loaded straight into Node, some libraries keep their development checks, and others pay for a
 * slow `process.env` lookup at each one.
 */
export function bundle(workload, library) {
  // The workload loads first: it may install a DOM, which libraries look for as they load.
  const contents = `
    import workload from './workloads/${workload.name}.mjs'
    import { ${workload.needs} } from './adapters/${library.name}.mjs'
    console.log(JSON.stringify(await workload(${workload.needs})))`
  return bundleProgram(`${workload.name}.${library.name}`, contents)
}

/** Likewise, for the text of any program in this folder. */
export async function bundleProgram(name, contents) {
  const outfile = join(benchFolder, 'dist', `${name}.mjs`)
  await build({
    absWorkingDir: benchFolder,
    alias: {
      // An alias resolves from this folder, so ionium gets the same React as everything else.
      react: 'react',
      // The entries that Zedux's `exports` name have their development checks compiled in.
      zedux1: './node_modules/zedux1/dist/zedux-react.es.min.js',
      zedux2: './node_modules/zedux2/dist/zedux-react.es.min.js',
    },
    bundle: true,
    conditions: ['production'],
    define: {
      'import.meta.env': '{ "MODE": "production" }',
      'import.meta.env.MODE': '"production"',
      'process.env.NODE_ENV': '"production"',
    },
    external: ['esbuild', 'linkedom', 'mitata'],
    format: 'esm',
    logLevel: 'silent',
    outfile,
    platform: 'node',
    plugins: [builtPackage],
    stdin: { contents, resolveDir: benchFolder },
  })
  return outfile
}
