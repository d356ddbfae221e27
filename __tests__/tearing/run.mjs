// Usage: node __tests__/tearing/run.mjs [--seed 1] [--seeds 100000] [--library ionium|standIn] [--count]
//
// Plays random React trees on the built package, outside Jest, which would slow it down. `REACT=18`
// and `NODE_ENV` choose React's build. It stops at the first failure, unless told to `--count` them.
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'
import { JSDOM } from 'jsdom'

const { values } = parseArgs({
  options: {
    count: { type: 'boolean', default: false },
    library: { type: 'string', default: 'ionium' },
    seed: { type: 'string', default: '1' },
    seeds: { type: 'string', default: '100000' },
  },
})
const [first, seeds] = ['seed', 'seeds'].map(name => {
  if (/^[1-9]\d{0,8}$/.test(values[name])) return Number(values[name])
  console.error(`--${name} must be a whole number from 1 to 999999999. Received "${values[name]}".`)
  process.exit(2)
})

const { outputFiles } = await build({
  absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
  alias: process.env.REACT === '18' ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {},
  bundle: true,
  define: { 'process.env.NODE_ENV': JSON.stringify(process.env.NODE_ENV ?? 'development') },
  entryPoints: ['__tests__/tearing/findFailure.ts'],
  // The package has no side effects, but `host.ts` is all side effect.
  ignoreAnnotations: true,
  platform: 'node',
  // No path mapping, which would lead `ionium` to the source.
  tsconfigRaw: { compilerOptions: { jsx: 'react-jsx', useDefineForClassFields: false } },
  write: false,
})

const { window } = new JSDOM()
Object.assign(globalThis, { document: window.document, window })
globalThis.navigator ??= window.navigator
const module = {}
new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url))

let failures = 0
for (let seed = first; seed < first + seeds; seed++) {
  const failure = await module.exports.findFailure(values.library, seed, !values.count)
  if (seed % 10_000 === 0) console.log(`At seed ${seed}, ${failures} have failed.`)
  if (failure === undefined) continue

  failures++
  console.log(values.count ? failure.split('\n')[0] : failure)
  if (!values.count) process.exit(1)
}
console.log(`${failures} of ${seeds} seeds failed, from seed ${first} on.`)
process.exit(failures === 0 ? 0 : 1)
