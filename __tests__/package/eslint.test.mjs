import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, test } from 'node:test'
import ts from 'typescript'
import { compile, explain } from './compiler.mjs'
import { Consumer, versionOf } from './consumer.mjs'

/** One fault for each rule. */
const app = `
  import { atom, injectEffect, injectRef, ion, useAtomInstance } from 'ionium/react'

  const a = atom('a', id => id && injectRef())
  injectRef()
  function injectLog(text) { injectEffect(() => console.log(text), []) }
  ion('b', async ({ get }) => { await null; return get(a) })
  const Live = () => useAtomInstance(a).getState()
  const Own = () => { atom('c', 0) }
`

const esm = "import ionium from 'ionium/eslint'\nexport default"
const cjs = "const ionium = require('ionium/eslint')\nmodule.exports ="
const forms = {
  'as it is': '[ionium.configs.recommended]',
  'beside the plugin': '[{ plugins: { ionium } }, ionium.configs.recommended]',
}

const consumer = new Consumer()
const write = (name, text) => writeFileSync(join(consumer.dir, name), text)

before(() => {
  consumer.install(consumer.pack(), `eslint@${versionOf('eslint')}`)
  write('app.mjs', app)
  write(
    'lint.mjs',
    `import { ESLint } from 'eslint'
    const [{ messages }] = await new ESLint({ overrideConfigFile: process.argv[2] }).lintFiles('app.mjs')
    console.log(JSON.stringify(messages.map(({ ruleId }) => ruleId)))`,
  )
})

for (const [extension, start] of Object.entries({ cjs, mjs: esm })) {
  for (const [title, form] of Object.entries(forms)) {
    test(`every rule reports from a .${extension} config that lists recommended ${title}`, () => {
      write(`eslint.config.${extension}`, `${start} ${form}`)
      assert.deepEqual(consumer.node('lint.mjs', `eslint.config.${extension}`), [
        'ionium/injector-order',
        'ionium/injector-placement',
        'ionium/injector-deps',
        'ionium/no-untracked-get',
        'ionium/no-live-read',
        'ionium/no-atom-in-render',
      ])
    })
  }
}

test("the plugin's types fit ESLint's, in an ES module and in CommonJS", () => {
  const use = `
    import { defineConfig } from 'eslint/config'
    defineConfig({ plugins: { ionium } }, ionium.configs.recommended)`
  const dir = consumer.dir.replaceAll('\\', '/')
  const sources = new Map([
    [`${dir}/default.mts`, `import ionium from 'ionium/eslint'${use}`],
    [`${dir}/default.cts`, `import ionium from 'ionium/eslint'${use}`],
    [`${dir}/required.cts`, `import ionium = require('ionium/eslint')${use}`],
  ])
  const options = { module: ts.ModuleKind.Node16, moduleResolution: ts.ModuleResolutionKind.Node16 }
  const program = compile([...sources.keys()], options, sources)
  assert.deepEqual(ts.getPreEmitDiagnostics(program).map(explain), [])
})
