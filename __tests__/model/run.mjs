// Usage: node __tests__/model/run.mjs [--seed 1] [--programs 100000]
//
// Runs the model-based test on the built package, outside Jest, which would slow it down.
import { setImmediate } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'

/** Between these many programs, the microtasks and weak references that they left can go. */
const CHUNK = 200

const { values } = parseArgs({
  options: {
    programs: { type: 'string', default: '100000' },
    seed: { type: 'string', default: '1' },
  },
})
const [programs, seed] = ['programs', 'seed'].map(name => {
  if (/^[1-9]\d{0,8}$/.test(values[name])) return Number(values[name])
  console.error(`--${name} must be a whole number from 1 to 999999999. Received "${values[name]}".`)
  process.exit(2)
})

const { outputFiles } = await build({
  bundle: true,
  entryPoints: [fileURLToPath(new URL('findCounterexample.ts', import.meta.url))],
  footer: { js: '//# sourceURL=model-bundle.mjs' },
  format: 'esm',
  // An empty configuration, so that no path mapping leads `ionium` to the source.
  tsconfigRaw: {},
  write: false,
})
const code = Buffer.from(outputFiles[0].contents).toString('base64')
const { findCounterexample } = await import(`data:text/javascript;base64,${code}`)

for (let done = 0; done < programs; done += CHUNK) {
  const counterexample = findCounterexample(seed + done, Math.min(CHUNK, programs - done))
  if (counterexample !== undefined) {
    console.error(counterexample)
    process.exit(1)
  }
  if (done > 0 && done % 10_000 === 0) console.error(`${done} programs have passed.`)
  await setImmediate()
}
console.log(`All ${programs} programs passed, from seed ${seed} on.`)
