import { readFileSync } from 'node:fs'
import { transform } from 'esbuild'

/** Where the short name of each internal property is kept. `npm run shorten` writes it. */
export const SHORT_NAMES = '.ci/build/short-names.json'

/**
 * A rollup plugin that shortens the names of internal properties, which a user's minifier cannot do.
 * The names are committed, so that two builds of one release agree on them and can share a graph.
 */
export function shortenNames() {
  const mangleCache = JSON.parse(readFileSync(SHORT_NAMES, 'utf8'))
  const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join('|')})$`)

  return {
    name: 'shorten-names',
    transform(code, id) {
      // The lint plugin handles ESLint's objects, and none of the library's.
      if (/node_modules|src[\\/]eslint[\\/]/.test(id)) return null
      return transform(code, { mangleCache, mangleProps, sourcefile: id, sourcemap: 'external' })
    },
  }
}
