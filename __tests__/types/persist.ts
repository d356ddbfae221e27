import { expectTypeOf } from 'expect-type'
import { api, atom, createEcosystem, type AtomStateType, type Store } from 'ionium'
import {
  injectPersistedStore,
  storageAtom,
  type PersistedStore,
  type PersistStorage,
} from 'ionium/persist'
import { z } from 'zod'

interface AsyncStorage {
  getItem(key: string, callback?: (error?: Error) => void): Promise<string | null>
  setItem(key: string, value: string, callback?: (error?: Error) => void): Promise<void>
  removeItem(key: string, callback?: (error?: Error) => void): Promise<void>
}

// The state is inferred as injectStore infers it.
const store = injectPersistedStore({ size: 14 })
expectTypeOf(store).toEqualTypeOf<PersistedStore<{ size: number }>>()
expectTypeOf(store).toExtend<Store<{ size: number }>>()
expectTypeOf(store.promise).toEqualTypeOf<Promise<void> | undefined>()
expectTypeOf(store).not.toHaveProperty('beforeWrite')
// @ts-expect-error The state has no such field.
store.setStateDeep({ colour: 'red' })

const sizeAtom = atom('size', () => api(store).setPromise(store.promise))
expectTypeOf<AtomStateType<typeof sizeAtom>>().toEqualTypeOf<{ size: number }>()
expectTypeOf(createEcosystem().get(sizeAtom).size).toBeNumber()

// A schema gives the state its type, and has to agree with it.
const theme = injectPersistedStore('light', { schema: z.enum(['light', 'dark']) })
expectTypeOf(theme.getState()).toEqualTypeOf<'light' | 'dark'>()
// @ts-expect-error The schema's output is not the state.
injectPersistedStore({ size: 14 }, { schema: z.string() })

// A migration takes whatever was stored, and returns the present state.
injectPersistedStore({ size: 14 }, { migrate: (old: { px: number }) => ({ size: old.px }) })
injectPersistedStore({ size: 14 }, { migrate: async (old, from) => ({ size: old.px * from }) })
// @ts-expect-error It returns the old shape.
injectPersistedStore({ size: 14 }, { migrate: () => ({ px: 14 }) })

expectTypeOf<Storage>().toExtend<PersistStorage>()
expectTypeOf<AsyncStorage>().toExtend<PersistStorage>()
storageAtom.override(() => sessionStorage)
// @ts-expect-error A storage holds strings.
injectPersistedStore(0, { storage: { getItem: () => 1, removeItem() {}, setItem() {} } })
