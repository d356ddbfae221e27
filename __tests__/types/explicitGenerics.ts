import { expectTypeOf } from 'expect-type'
import {
  api,
  atom,
  type AtomStateType,
  type AtomStoreType,
  createStore,
  Ecosystem,
  injectStore,
  type Store,
} from 'ionium'

const ecosystem = new Ecosystem()

const count = atom<number, [], Record<string, never>, Store<number>>('count', () => injectStore(1))
expectTypeOf<AtomStoreType<typeof count>>().toEqualTypeOf<Store<number>>()

expectTypeOf(api<number, { step: 1 }>(1).exports).toEqualTypeOf<{ step: 1 }>()
expectTypeOf(api<number>(createStore(null, 1)).store).toEqualTypeOf<Store<number>>()
expectTypeOf(ecosystem.selectors.getCache<number>(({ get }) => get(count)).result).toBeNumber()

// A value that can be subscribed to is state, not a store.
declare const feed: { subscribe(onTick: (price: number) => void): () => void }
const feedAtom = atom('feed', () => feed)
expectTypeOf<AtomStateType<typeof feedAtom>>().toEqualTypeOf<typeof feed>()
expectTypeOf(ecosystem.get(feedAtom)).toEqualTypeOf<typeof feed>()
