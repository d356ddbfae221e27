import assert from 'node:assert/strict'
import { afterEach, beforeEach, describe, test } from 'node:test'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { load } from './programs/load.mjs'

const builds = { ESM: await load.import('ionium/react'), CJS: load.require('ionium/react') }

test('import and require load separate copies', () => {
  assert.notEqual(builds.ESM.Ecosystem, builds.CJS.Ecosystem)
})

for (const names of [
  ['ESM', 'CJS'],
  ['CJS', 'ESM'],
]) {
  const [host, guest] = names.map(name => builds[name])

  describe(`in an ecosystem of the ${names[0]} build, the ${names[1]} build's`, () => {
    const count = host.atom('count', 1)
    let ecosystem

    beforeEach(() => (ecosystem = host.createEcosystem({ id: 'app' })))
    afterEach(() => ecosystem.destroy(true))

    const render = element =>
      renderToString(createElement(host.EcosystemProvider, { ecosystem }, element))

    test('injectors keep state and follow dependencies', () => {
      const sum = host.atom('sum', () => {
        const store = guest.injectStore(10)
        const value = store.getState() + guest.injectAtomValue(count)
        return guest.api(value).setExports({ store })
      })
      const instance = ecosystem.getInstance(sum)
      instance.exports.store.setState(20)
      assert.equal(instance.getState(), 21)
      ecosystem.getInstance(count).setState(2)
      assert.equal(instance.getState(), 22)
    })

    test('ions run once for a batch', () => {
      const seen = []
      ecosystem.get(guest.ion('log', ({ get }) => seen.push(get(count))))
      ecosystem.batch(() => {
        ecosystem.getInstance(count).setState(2)
        ecosystem.getInstance(count).setState(3)
      })
      assert.deepEqual(seen, [1, 3])
    })

    test('stores compose', () => {
      const child = guest.createStore(null, 1)
      const parent = host.atom('parent', () => host.injectStore(() => host.createStore({ child })))
      const instance = ecosystem.getInstance(parent)
      child.setState(2)
      assert.deepEqual(instance.getState(), { child: 2 })
      instance.setState({ child: 3 })
      assert.equal(child.getState(), 3)
    })

    test('registry finds it', () => {
      assert.equal(guest.getEcosystem('app'), ecosystem)
    })

    test('hooks find its provider', () => {
      const Count = () => guest.useAtomValue(count)
      ecosystem.getInstance(count).setState(7)
      assert.equal(render(createElement(Count)), '7')
    })

    test('hooks find a provided instance', () => {
      const row = host.atom('row', id => `row ${id}`)
      const Row = () => guest.useAtomValue(guest.useAtomContext(row, true))
      const instance = ecosystem.getInstance(row, [3])
      const provided = createElement(host.AtomProvider, { instance }, createElement(Row))
      assert.equal(render(provided), 'row 3')
    })
  })
}
