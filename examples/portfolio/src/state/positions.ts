import { atom, injectAtomValue, injectPromise, ion } from 'ionium'
import { accountAtom, type Holding } from '../services/account.ts'
import { applyFill, fillsAtom } from './fills.ts'

export interface Quote {
  price: number
  move?: 'up' | 'down'
}

export interface Position extends Holding, Quote {
  value: number
  gain: number
  gainRatio: number
}

/** Fetched on the server. The browser takes the result from the snapshot, and does not ask again. */
export const holdingsAtom = atom('holdings', () => {
  const account = injectAtomValue(accountAtom)
  return injectPromise(() => account.fetchHoldings(), [account], {
    hydrate: true,
    runOnHydrate: false,
  })
})

export const holdingsBySymbolAtom = ion(
  'holdingsBySymbol',
  ({ get }) => new Map(get(holdingsAtom).data?.map(holding => [holding.symbol, holding])),
)

/** One instance a symbol. It starts from the account's last price, and then the ticker sets it. */
export const quoteAtom = ion('quote', ({ get }, symbol: string): Quote => {
  return { price: get(holdingsBySymbolAtom).get(symbol)!.lastPrice }
})

export const positionAtom = ion('position', ({ get }, symbol: string): Position => {
  const fetched = get(holdingsBySymbolAtom).get(symbol)!
  const holding = get(fillsAtom, [symbol]).reduce(applyFill, fetched)
  const quote = get(quoteAtom, [symbol])
  const value = holding.shares * quote.price
  const cost = holding.shares * holding.averageCost
  return { ...holding, ...quote, value, gain: value - cost, gainRatio: cost && value / cost - 1 }
})

export const positionsAtom = ion('positions', ({ get }) =>
  [...get(holdingsBySymbolAtom).keys()].map(symbol => get(positionAtom, [symbol])),
)

export const totalsAtom = ion('totals', ({ get }) => {
  const positions = get(positionsAtom)
  const valueBySector: Record<string, number> = {}
  let value = 0
  let gain = 0
  for (const position of positions) {
    value += position.value
    gain += position.gain
    valueBySector[position.sector] = (valueBySector[position.sector] ?? 0) + position.value
  }
  const gainRatio = gain && gain / (value - gain)
  return { count: positions.length, gain, gainRatio, value, valueBySector }
})
