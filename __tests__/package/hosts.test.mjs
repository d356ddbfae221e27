import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { entriesOf, peers, root } from './consumer.mjs'

function runScript(code) {
  const options = { cwd: root, encoding: 'utf8', timeout: 20_000 }
  const { signal, stderr, stdout } = spawnSync(
    process.execPath,
    ['--input-type=module', '-e', code],
    options,
  )
  assert.deepEqual({ signal, stderr }, { signal: null, stderr: '' })
  return stdout.trim().split('\n')
}

const bundle = (contents, options) =>
  buildSync({
    bundle: true,
    external: peers,
    stdin: { contents, resolveDir: root },
    write: false,
    ...options,
  }).outputFiles[0].text

test('a script runs its queued effects and writes, and then ends though a ttl is running', () => {
  const lines = runScript(`
    import { atom, createEcosystem, injectEffect, zeduxTypes } from 'ionium'

    const ecosystem = createEcosystem({ atomDefaults: { ttl: 600_000 } })
    const count = ecosystem.getInstance(atom('count', 0))
    ecosystem.getInstance(atom('stale', () => injectEffect(() => console.log('effect'), []))).addDependent()()
    count.addDependent({ callback: (_, state) => console.log(state) })
    count.setState(1, zeduxTypes.batch)
  `)
  assert.deepEqual(lines, ['1', 'effect'])
})

test('a server render draws no random number and reads no clock', () => {
  const lines = runScript(`
    import { createElement as h } from 'react'
    import { renderToString } from 'react-dom/server'

    const refuse = real => () => {
      if (new Error().stack.split('\\n')[2].includes('/dist/')) throw new Error('not in a prerender')
      return real()
    }
    for (const [owner, name] of [[Math, 'random'], [Date, 'now'], [performance, 'now']]) {
      owner[name] = refuse(owner[name].bind(owner))
    }
    const { atom, EcosystemProvider, useAtomSelector, useReadAtom } = await import('ionium/react')

    const count = atom('count', 2, { ttl: 0 })
    const Page = () => useAtomSelector(({ get }) => get(count)) * useReadAtom(() => 3)
    console.log(renderToString(h(EcosystemProvider, null, h(Page))))
  `)
  assert.deepEqual(lines, ['6'])
})

test('a production bundle of every entry has no warning', () => {
  const contents = entriesOf(root).map(
    (entry, index) => `export * as entry${index} from '${entry}'`,
  )
  const build = mode =>
    bundle(contents.join('\n'), {
      define: { 'process.env.NODE_ENV': `"${mode}"` },
      external: [...peers, '@dagrejs/dagre'],
      format: 'esm',
      minify: true,
    })

  for (const text of [
    'console.warn',
    'Two different atoms',
    'has no option',
    'with no provider',
    'have been mutated',
  ]) {
    assert.ok(build('development').includes(text), text)
    assert.ok(!build('production').includes(text), text)
  }
})

test('it runs where there is no process, and no bundler has replaced NODE_ENV', () => {
  const code = bundle(
    `import { atom, createEcosystem } from 'ionium'
    globalThis.result = createEcosystem().get(atom('count', n => n, { ttl: 0 }), [7])`,
    { mainFields: ['module', 'main'], platform: 'neutral' },
  )
  const host = {}
  runInNewContext(code, host)
  assert.equal(host.result, 7)
})
