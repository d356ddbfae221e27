import { version } from 'react'
import { version as domVersion } from 'react-dom'
import * as core from 'ionium'
import * as bindings from 'ionium/react'

test('the suite runs on the React version that was asked for', () => {
  const major = process.env.REACT ?? '19'
  expect([version, domVersion].map(text => text.split('.')[0])).toEqual([major, major])
})

test('the React entry re-exports the whole core', () => {
  const differing = Object.entries(core).filter(
    ([name, value]) => Reflect.get(bindings, name) !== value,
  )
  expect(differing).toEqual([])
})

test.each([
  'AtomProvider',
  'EcosystemProvider',
  'useAtomContext',
  'useAtomInstance',
  'useAtomSelector',
  'useAtomState',
  'useAtomValue',
  'useEcosystem',
])('%s comes from the React entry only', name => {
  expect(bindings).toHaveProperty(name, expect.any(Function))
  expect(core).not.toHaveProperty(name)
})
