import { atom } from 'ionium'
import { simulatedAccount } from '../simulation/account.ts'

/** Shares in one company. Here and everywhere, money is in cents. */
export interface Holding {
  symbol: string
  name: string
  sector: string
  shares: number
  averageCost: number
  lastPrice: number
}

export interface Account {
  fetchHoldings(): Promise<Holding[]>
  /** Daily closing prices, oldest first. */
  fetchHistory(symbol: string): Promise<number[]>
}

export const accountAtom = atom('account', (): Account => simulatedAccount)
