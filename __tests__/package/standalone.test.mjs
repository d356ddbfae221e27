import assert from 'node:assert/strict'
import { test } from 'node:test'
import { build } from 'esbuild'
import { root } from './consumer.mjs'

/** The files that a bundler loads for these exports, and those of them that it keeps code from. */
async function bundle(exports) {
  const { metafile } = await build({
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    logLevel: 'silent',
    metafile: true,
    stdin: { contents: `export ${exports} from 'ionium/standalone'`, resolveDir: root },
    write: false,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  return {
    loaded: Object.keys(metafile.inputs).filter(path => path !== '<stdin>'),
    kept: Object.keys(inputs).filter(path => inputs[path].bytesInOutput > 0),
  }
}

test('ionium/standalone loads the graph, and no ecosystem code and no React', async () => {
  const { loaded } = await bundle('*')
  const owners = loaded.map(path => path.replace(/^(dist\/esm|node_modules)\//, '').split('/')[0])
  assert.deepEqual([...new Set(owners)].sort(), ['alien-signals', 'graph', 'standalone'])
})

test('atom and batch leave the rest of ionium/standalone out of a bundle', async () => {
  const { kept } = await bundle('{ atom, batch }')
  const own = kept.flatMap(path => path.match(/standalone\/(\w+)/)?.[1] ?? [])
  assert.deepEqual(own.sort(), ['atom', 'nodes', 'subscribe'])
})
