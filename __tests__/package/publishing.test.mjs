import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, test } from 'node:test'
import { stripVTControlCharacters } from 'node:util'
import { Consumer, root, run } from './consumer.mjs'

const consumer = new Consumer()
let tarball

before(() => {
  tarball = consumer.pack()
  consumer.install(tarball)
})

function report(tool, ...args) {
  const { stdout } = run(root, join(root, 'node_modules', '.bin', tool), tarball, ...args)
  return stripVTControlCharacters(stdout)
}

test('publint has nothing to say', () => {
  assert.match(report('publint', '--strict'), /All good/)
})

test('every entry has the right types under every module resolution', () => {
  assert.match(report('attw', '--no-definitely-typed'), /No problems found/)
})

test('the declarations name no internal member', () => {
  const declarations = readdirSync(consumer.packageDir, { recursive: true }).filter(path =>
    path.endsWith('.d.ts'),
  )
  const leaking = declarations.filter(path =>
    /@internal|depsTail|subsTail|\$storeCore/.test(
      readFileSync(join(consumer.packageDir, path), 'utf8'),
    ),
  )
  assert.notEqual(declarations.length, 0)
  assert.deepEqual(leaking, [])
})
