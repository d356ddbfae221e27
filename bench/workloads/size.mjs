import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

// This code runs from a bundle in `bench/dist/`, two folders below the package.
const packageFolder = fileURLToPath(new URL('../..', import.meta.url))

/** The size of a style's smallest useful import, measured as `npm run test:package` does. */
export default async function size({ entry, names }) {
  const { outputFiles } = await build({
    bundle: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    format: 'esm',
    minify: true,
    stdin: { contents: `export { ${names} } from '${entry}'`, resolveDir: packageFolder },
    write: false,
  })
  const { length } = gzipSync(outputFiles[0].contents, { level: 9 })
  return [{ title: 'Smallest import, gzipped', unit: 'B', value: length }]
}
