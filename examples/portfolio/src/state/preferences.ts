import { api, atom, injectEffect, ion } from 'ionium'
import { injectPersistedStore } from 'ionium/persist'
import { holdingsBySymbolAtom } from './positions.ts'

export const themes = ['system', 'light', 'dark'] as const
export type Theme = (typeof themes)[number]

/** The server always renders `system`. The browser hydrates that, and then shows what it stored. */
export const themeAtom = atom('theme', () => {
  const store = injectPersistedStore<Theme>('system')
  const theme = store.getState()

  injectEffect(() => {
    document.documentElement.dataset.theme = theme
  }, [theme])

  return store
})

/** A `Set` is stored as it is, and other tabs follow it. */
export const watchlistAtom = atom('watchlist', () => {
  const store = injectPersistedStore<ReadonlySet<string>>(new Set())

  return api(store).setExports({
    toggle(symbol: string) {
      const next = new Set(store.getState())
      if (!next.delete(symbol)) next.add(symbol)
      store.setState(next)
    },
  })
})

/** A stored symbol may have left the account since. It stays stored, in case it comes back. */
export const watchedSymbolsAtom = ion('watchedSymbols', ({ get }) => {
  const holdings = get(holdingsBySymbolAtom)
  return [...get(watchlistAtom)].filter(symbol => holdings.has(symbol))
})
