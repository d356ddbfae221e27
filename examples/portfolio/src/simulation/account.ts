import type { Account } from '../services/account.ts'
import { createRandom, holdings } from './market.ts'

const delay = (ms: number) => new Promise(resolve => setTimeout(resolve, ms))

export const simulatedAccount: Account = {
  async fetchHoldings() {
    await delay(20)
    return holdings
  },

  async fetchHistory(symbol) {
    // Slow enough to see the detail pane suspend, and the shell arrive ahead of the chart.
    await delay(500)
    const { lastPrice } = holdings.find(holding => holding.symbol === symbol)!
    const random = createRandom(lastPrice)
    const closes = [lastPrice]
    while (closes.length < 90) closes.unshift(Math.round(closes[0] * (0.979 + random() * 0.04)))
    return closes
  },
}
