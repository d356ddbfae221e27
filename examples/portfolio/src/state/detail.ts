import { atom, injectAtomValue, injectPromise, ion, type AtomGetters } from 'ionium'
import { accountAtom, type Holding } from '../services/account.ts'
import { holdingsAtom } from './positions.ts'

const worth = (holding: Holding) => holding.shares * holding.lastPrice

/** The symbol in the detail pane: the largest holding, until a click sets another. */
export const selectedAtom = ion('selected', ({ get }): string | undefined => {
  return get(holdingsAtom).data?.toSorted((a, b) => worth(b) - worth(a))[0]?.symbol
})

export const isSelected = ({ get }: AtomGetters, symbol: string) => get(selectedAtom) === symbol

/** A component that reads this suspends until it has loaded. It is kept for a minute after use. */
export const historyAtom = atom(
  'history',
  (symbol: string) => {
    const account = injectAtomValue(accountAtom)
    return injectPromise(() => account.fetchHistory(symbol), [account], {
      hydrate: true,
      runOnHydrate: false,
    })
  },
  { ttl: 60_000 },
)
