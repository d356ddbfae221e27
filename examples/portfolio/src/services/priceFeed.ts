import { atom } from 'ionium'
import { createSimulatedFeed } from '../simulation/priceFeed.ts'

/** The prices that moved since the last tick, by symbol. */
export type Tick = Record<string, number>

export interface PriceFeed {
  /** Calls `onTick` until the returned function is called. */
  subscribe(onTick: (tick: Tick) => void): () => void
}

/** A service is an atom, so a test, or an app with a real feed, replaces it with an override. */
export const priceFeedAtom = atom('priceFeed', (): PriceFeed => createSimulatedFeed())
