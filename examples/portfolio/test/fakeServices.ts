import { accountAtom, type Account, type Holding } from '../src/services/account.ts'
import { priceFeedAtom, type Tick } from '../src/services/priceFeed.ts'

const holding = (symbol: string, name: string, shares: number, lastPrice: number): Holding => ({
  symbol,
  name,
  sector: 'Energy',
  shares,
  averageCost: 100,
  lastPrice,
})

export const holdings = [
  holding('ALDA', 'Aldavix Solar', 10, 150),
  holding('BEXK', 'Bexkiln Grid', 20, 90),
  holding('CORV', 'Corvvane Solar', 5, 100),
]

/** Overrides for both services, and the controls of the fake feed. */
export function fakeServices(account: Partial<Account> = {}) {
  const listeners = new Set<(tick: Tick) => void>()

  return {
    listeners,
    emit: (tick: Tick) => listeners.forEach(listener => listener(tick)),
    overrides: [
      accountAtom.override({
        fetchHoldings: async () => holdings,
        fetchHistory: async () => [80, 85, 90],
        ...account,
      }),
      priceFeedAtom.override({
        subscribe(onTick: (tick: Tick) => void) {
          listeners.add(onTick)
          return () => listeners.delete(onTick)
        },
      }),
    ],
  }
}
