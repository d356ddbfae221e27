import { timeScopes } from './rows.mjs'
import { atom, Provider, useAtomValue } from 'jotai'
import { ScopeProvider } from 'jotai-scope'
import { createElement as h } from 'react'

function create() {
  const count = atom(1)
  const double = atom(get => get(count) * 2)
  const atoms = [count]
  return {
    Root: Provider,
    Scope: ({ children }) => h(ScopeProvider, { atoms }, children),
    useDouble: () => useAtomValue(double),
  }
}

export const measures = { scopes: count => timeScopes(create, count) }
