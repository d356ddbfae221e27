import { createElement, useState, type ReactElement, type ReactNode } from 'react'
import { ecosystemOf } from '../functions/operations.js'
import { createStore, storeOf } from '../functions/stores.js'
import type { Store } from '../functions/types.js'
import { EcosystemProvider } from './EcosystemProvider.js'
import { useEcosystem } from './useEcosystem.js'

interface Props {
  children?: ReactNode
  /** Default: a private store, which lasts as long as this provider. */
  store?: Store
}

/** Gives the hooks below it a store of function atoms, and with it that store's ecosystem. */
export function StoreProvider({ children, store }: Props): ReactElement {
  const [own] = useState<{ store?: Store }>({})
  const ecosystem = ecosystemOf(store ?? (own.store ??= createStore()))
  return createElement(EcosystemProvider, { ecosystem }, children)
}

/** Returns the store of the nearest provider of either kind, or else the default store. */
export function useStore(): Store {
  return storeOf(useEcosystem())
}
