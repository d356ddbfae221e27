import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, test } from 'node:test'
import { appDependencies, Consumer, versionOf } from './consumer.mjs'

const consumer = new Consumer()
const onServer = (...args) => consumer.node('--conditions', 'react-server', ...args)

before(() => {
  const renderer = `react-server-dom-webpack@${versionOf('react')}`
  // The flag leaves out webpack, a peer that the renderer's Node loaders do not use.
  consumer.install('--legacy-peer-deps', consumer.pack(), renderer, ...appDependencies)
})

for (const [loader, format] of Object.entries({ import: 'esm', require: 'cjs' })) {
  describe(`through ${loader}`, () => {
    test('the core works under the react-server condition', () => {
      assert.deepEqual(onServer('counter.mjs', loader), [2, 10])
    })

    test('a Server Component calls atom and renders EcosystemProvider', () => {
      const payload = onServer('serverComponent.mjs', loader)
      assert.match(payload, /:I\["client-bundle"/)
      assert.match(payload, /"snapshot":\{"greeting":"hello"\}/)
    })

    test("the modules behind the React entry and the Inspector start with 'use client', and no others do", () => {
      const dir = join(consumer.packageDir, 'dist', format)
      const modules = readdirSync(dir, { recursive: true }).filter(path => path.endsWith('.js'))
      assert.deepEqual(
        modules.filter(path => readFileSync(join(dir, path), 'utf8').startsWith("'use client'")),
        modules.filter(path => /^(react\/(?!index\.js)|devtools\/inspector\/)/.test(path)),
      )
    })
  })
}
