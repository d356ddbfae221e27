import assert from 'node:assert/strict'
import { test } from 'node:test'
import { build } from 'esbuild'
import { entriesOf, peers, root } from './consumer.mjs'

/** Bundles a module, and lists the files of the ESM build that have code in the result. */
async function bundle(contents) {
  const { metafile, outputFiles } = await build({
    absWorkingDir: root,
    bundle: true,
    external: peers,
    format: 'esm',
    logLevel: 'silent',
    metafile: true,
    minify: true,
    stdin: { contents, resolveDir: root },
    write: false,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  const files = Object.keys(inputs)
    .filter(path => path.startsWith('dist/esm/') && inputs[path].bytesInOutput > 0)
    .map(path => path.slice('dist/esm/'.length))
  return { code: outputFiles[0].text, files }
}

const foldersOf = ({ files }) => [...new Set(files.map(path => path.split('/')[0]))].sort()

for (const entry of entriesOf(root)) {
  test(`importing nothing from ${entry} leaves nothing`, async () => {
    assert.equal((await bundle(`import '${entry}'`)).code, '')
  })
}

for (const entry of ['ionium', 'ionium/react']) {
  test(`createStore from ${entry} brings only stores and the graph`, async () => {
    const result = await bundle(`export { createStore } from '${entry}'`)
    assert.deepEqual(foldersOf(result), ['graph', 'store'])
  })
}

test('atoms from ionium/react bring no React', async () => {
  const { code } = await bundle("export { atom, createEcosystem } from 'ionium/react'")
  assert.doesNotMatch(code, /"react"/)
})

test('the code that reports to plugins comes with ZeduxPlugin and with nothing else', async () => {
  const names = Object.keys(await import('ionium/react')).filter(name => name !== 'ZeduxPlugin')
  const reporter = 'ecosystem/inspection/ModReporter.js'
  const plugin = await bundle("export { ZeduxPlugin } from 'ionium/react'")
  const allElse = await bundle(`export { ${names.join()} } from 'ionium/react'`)
  assert.ok(plugin.files.includes(reporter))
  assert.ok(!allElse.files.includes(reporter))
})
