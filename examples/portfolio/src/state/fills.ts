import { atom } from 'ionium'
import type { Holding } from '../services/account.ts'
import type { Order } from '../services/broker.ts'

/** The orders in one symbol that have been filled since the holdings were fetched. */
export const fillsAtom = atom('fills', (_symbol: string): Order[] => [])

/** A purchase moves the average cost, and a sale does not. */
export function applyFill(holding: Holding, { price, shares, side }: Order): Holding {
  if (side === 'sell') return { ...holding, shares: holding.shares - shares }

  const total = holding.shares + shares
  const cost = holding.shares * holding.averageCost + shares * price
  return { ...holding, shares: total, averageCost: Math.round(cost / total) }
}
