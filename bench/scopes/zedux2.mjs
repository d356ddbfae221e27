import { timeScopes } from './rows.mjs'
import { createElement as h } from 'react'
import {
  atom,
  AtomProvider,
  createEcosystem,
  EcosystemProvider,
  inject,
  ion,
  useAtomInstance,
  useAtomValue,
} from 'zedux2'

/** A scoped atom is one that injects a provided one. With a ttl of 0 they go, as the others' do. */
function create() {
  const ecosystem = createEcosystem()
  const count = atom('count', _id => 1, { ttl: 0 })
  const double = ion('double', () => inject(count).get() * 2, { ttl: 0 })
  function Scope({ children, id }) {
    return h(AtomProvider, { instance: useAtomInstance(count, [id]) }, children)
  }
  return {
    Root: ({ children }) => h(EcosystemProvider, { ecosystem }, children),
    Scope,
    useDouble: () => useAtomValue(double),
  }
}

export const measures = { scopes: count => timeScopes(create, count) }
