// Rollup plugins that write out in place what the source imports.
import { transform } from 'esbuild'

/**
 * Writes the graph's flags and phases out as numbers. An imported constant becomes a variable or a
 * property in most bundles, and loading those costs a tenth of the time of an update.
 */
export const inlineConstants = {
  name: 'inline-constants',
  async transform(code, id) {
    const define = {}
    const imports = code.matchAll(/^import \{(.*)\} from '(.*\/(?:flags|phases)\.js)';$/gm)

    for (const [statement, names, path] of imports) {
      const module = await this.load(await this.resolve(path, id))
      const values = await import(`data:text/javascript,${encodeURIComponent(module.code)}`)
      for (const name of names.match(/\w+/g)) define[name] = String(values[name])
      code = code.replace(statement, '')
    }
    if (Object.keys(define).length === 0) return null
    return transform(code, { define, sourcefile: id, sourcemap: 'external' })
  },
}

/**
 * A bundler removes development code only where it sees the test of `NODE_ENV` itself. `DEV` goes
 * first, since it is false where there is no `process` to ask.
 */
export const inlineDevelopmentTest = {
  name: 'inline-development-test',
  transform: code => ({
    code: code.replaceAll(/(\bif \(|\$\{)DEV\b/g, "$1DEV && process.env.NODE_ENV !== 'production'"),
    // Every line stays where it was.
    map: null,
  }),
}
