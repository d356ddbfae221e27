import { createElement, type ReactElement, type ReactNode } from 'react'
import { ecosystemOf } from '../../functions/operations.js'
import { storeOf } from '../../functions/stores.js'
import type { Store } from '../../functions/types.js'
import { EcosystemProvider } from './EcosystemProvider.js'
import { useEcosystem } from '../hooks/useEcosystem.js'

type Props = {
  children?: ReactNode
  /** Default: a private store, which is destroyed when this provider unmounts. */
  store?: Store
}

/** Gives the hooks below it a store of function atoms, and with it that store's ecosystem. */
export function StoreProvider({ children, store }: Props): ReactElement {
  return createElement(EcosystemProvider, { ecosystem: store && ecosystemOf(store) }, children)
}

/** Returns the store of the nearest provider of either kind, or else the default store. */
export function useStore(): Store {
  return storeOf(useEcosystem())
}
