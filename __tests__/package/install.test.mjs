import assert from 'node:assert/strict'
import { before, describe, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { appDependencies, Consumer, entriesOf, peers, root, run } from './consumer.mjs'

const loaders = ['import', 'require']

// A git install builds the latest commit through `prepare`, so it sees no uncommitted change.
const head = run(root, 'git', 'rev-parse', 'HEAD').stdout.trim()
const sources = {
  'a tarball': consumer => consumer.pack(),
  'a git URL': () => `git+${pathToFileURL(root)}#${head}`,
}

for (const [name, locate] of Object.entries(sources)) {
  describe(`installed from ${name}`, () => {
    const consumer = new Consumer()
    before(() => consumer.install(locate(consumer), ...appDependencies))

    test('every entry exports the same names to import and to require', () => {
      const entries = entriesOf(consumer.packageDir)
      const [imported, required] = loaders.map(loader =>
        consumer.node('exportNames.mjs', loader, ...entries),
      )
      assertLoaded(imported, entries)
      assert.deepEqual(required, imported)
    })

    for (const loader of loaders) {
      test(`an app runs through ${loader}`, () => {
        assert.deepEqual(consumer.node('cart.mjs', loader), { html: '<p>6</p>', totals: [0, 8, 6] })
      })
    }
  })
}

describe('installed without its peers', () => {
  const consumer = new Consumer()
  before(() => consumer.install(consumer.pack()))

  test('it does not bring them along', () => {
    assert.deepEqual(
      consumer.node('exportNames.mjs', 'require', ...peers),
      Object.fromEntries(peers.map(peer => [peer, 'MODULE_NOT_FOUND'])),
    )
  })

  for (const loader of loaders) {
    test(`atoms work through ${loader}`, () => {
      assert.deepEqual(consumer.node('counter.mjs', loader), [2, 10])
    })

    test(`a stack trace through ${loader} shows the names and the files of the source`, () => {
      const stack = consumer.node('--enable-source-maps', 'trace.mjs', loader)
      assert.match(stack, /evaluate \(.*ionium.src.ecosystem.atoms.IonTemplate\.ts:\d+/)
      assert.match(stack, /compute \(.*AtomInstance\.ts:\d+/)
      assert.match(stack, /drainPhase \(.*src.graph.flush\.ts:\d+/)
    })

    test(`every entry that needs no peer loads through ${loader}`, () => {
      const needPeers = ['devtools', 'immer', 'query', 'react']
      const entries = entriesOf(root).filter(entry => !needPeers.includes(entry.split('/')[1]))
      assertLoaded(consumer.node('exportNames.mjs', loader, ...entries), entries)
    })
  }
})

function assertLoaded(found, entries) {
  for (const entry of entries) assert.ok(Array.isArray(found[entry]), `${entry}: ${found[entry]}`)
}
