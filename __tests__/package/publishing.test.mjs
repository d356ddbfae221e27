import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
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

const filesIn = dir => readdirSync(join(dir, 'docs'), { recursive: true }).sort()
const isPage = path => path.endsWith('.md')

test('the docs ship, without their pictures', () => {
  const shipped = filesIn(consumer.packageDir).filter(path => path.includes('.'))
  assert.deepEqual(shipped, filesIn(root).filter(isPage))
})

test('a shipped link works, or names a picture, an example, a benchmark or a test', () => {
  const { packageDir } = consumer
  const docs = filesIn(packageDir).filter(isPage)
  const dead = ['README.md', ...docs.map(path => join('docs', path))].flatMap(page =>
    [...readFileSync(join(packageDir, page), 'utf8').matchAll(/\]\(([\w./-]+)(#[\w-]+)?\)/g)]
      .map(([, target]) => join(packageDir, dirname(page), target))
      .filter(path => !existsSync(path))
      .map(path => relative(packageDir, path)),
  )
  assert.deepEqual(
    dead.filter(path => !/^(examples|bench|__tests__)\b|\.(png|svg)$/.test(path)),
    [],
  )
})
