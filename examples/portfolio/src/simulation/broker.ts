import type { Broker } from '../services/broker.ts'

const LATENCY_MS = 800
const LARGEST_ORDER = 100_000_00

/** Fills any order of up to $100,000 at the price on screen. No order goes anywhere. */
export const simulatedBroker: Broker = {
  async place(order) {
    await new Promise(resolve => setTimeout(resolve, LATENCY_MS))
    if (order.shares * order.price > LARGEST_ORDER) {
      throw new Error('The broker takes no order above $100,000.')
    }
    return order
  },
}
