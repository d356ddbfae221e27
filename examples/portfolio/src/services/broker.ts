import { atom } from 'ionium'
import { simulatedBroker } from '../simulation/broker.ts'

export interface Order {
  symbol: string
  side: 'buy' | 'sell'
  shares: number
  /** The price on screen when the order was placed. */
  price: number
}

export interface Broker {
  /** Resolves with the order at the price that it got, or rejects with the reason. */
  place(order: Order): Promise<Order>
}

export const brokerAtom = atom('broker', (): Broker => simulatedBroker)
