import { api, injectCallback, injectEffect, injectStore, ion } from 'ionium'
import { priceFeedAtom, type Tick } from '../services/priceFeed.ts'
import { holdingsBySymbolAtom, quoteAtom } from './positions.ts'

/** Feeds ticks into the quotes. With `ttl: 0` it unsubscribes when its last user leaves. */
export const tickerAtom = ion(
  'ticker',
  ({ get, getInstance }) => {
    const feed = get(priceFeedAtom)
    const holdings = get(holdingsBySymbolAtom)
    const store = injectStore({ isLive: true })
    const { isLive } = store.getState()

    // An injected callback is a batch: however many prices move, the totals are derived once.
    const applyTick = injectCallback(
      (tick: Tick) => {
        for (const [symbol, price] of Object.entries(tick)) {
          if (!holdings.has(symbol)) continue
          getInstance(quoteAtom, [symbol]).setState(quote =>
            price === quote.price ? quote : { price, move: price > quote.price ? 'up' : 'down' },
          )
        }
      },
      [holdings],
    )

    injectEffect(() => (isLive ? feed.subscribe(applyTick) : undefined), [applyTick, feed, isLive])

    return api(store).setExports({
      toggle: () => store.setState(state => ({ isLive: !state.isLive })),
    })
  },
  { ttl: 0 },
)
