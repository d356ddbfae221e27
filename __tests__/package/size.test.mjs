import assert from 'node:assert/strict'
import { test } from 'node:test'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { peers, root } from './consumer.mjs'

/** Ceilings just above today's sizes, so that growth is a decision. */
const bundles = [
  {
    entry: 'ionium/react',
    names: `atom, ion, api, injectAtomValue, injectEffect, injectStore, createEcosystem,
      EcosystemProvider, useAtomSelector, useAtomState, useAtomValue`,
    ceiling: 33_400,
  },
  { entry: 'ionium', names: 'atom, ion, createEcosystem', ceiling: 19_600 },
  { entry: 'ionium/standalone', names: 'atom, batch', ceiling: 5300 },
]

for (const { ceiling, entry, names } of bundles) {
  test(`a typical import of ${entry} is within ${ceiling} bytes, gzipped`, async context => {
    const { outputFiles } = await build({
      bundle: true,
      define: { 'process.env.NODE_ENV': '"production"' },
      external: peers,
      format: 'esm',
      minify: true,
      stdin: { contents: `export { ${names} } from '${entry}'`, resolveDir: root },
      write: false,
    })
    const { length } = gzipSync(outputFiles[0].contents, { level: 9 })

    context.diagnostic(`${length} bytes`)
    assert.ok(length <= ceiling, `It is ${length} bytes.`)
  })
}
