import type { PriceFeed, Tick } from '../services/priceFeed.ts'
import { holdings } from './market.ts'

const TICK_MS = 500
const SHARE_THAT_MOVES = 0.08

/** A random walk. No price here is real. */
export function createSimulatedFeed(): PriceFeed {
  const prices = new Map(holdings.map(({ symbol, lastPrice }) => [symbol, lastPrice]))

  function nextTick(): Tick {
    const tick: Tick = {}
    for (const [symbol, price] of prices) {
      if (Math.random() > SHARE_THAT_MOVES) continue
      const step = Math.ceil(price * 0.002 * Math.random())
      tick[symbol] = Math.random() < 0.5 ? price + step : Math.max(price - step, 1)
      prices.set(symbol, tick[symbol])
    }
    return tick
  }

  return {
    subscribe(onTick) {
      const timer = setInterval(() => onTick(nextTick()), TICK_MS)
      return () => clearInterval(timer)
    },
  }
}
