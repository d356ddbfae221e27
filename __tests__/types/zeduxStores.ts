// Everything here also compiles against @zedux/react 1.3.5, with that name in the import.
import { expectTypeOf } from 'expect-type'
import { createReducer, createStore, injectRef, injectStore, Store } from 'ionium'
import type { HierarchyConfig, MutableRefObject, Ref, RefObject } from 'ionium'

// An inline reducer needs no parameters.
expectTypeOf(createStore(() => 1).getState()).toExtend<number>()
expectTypeOf(createStore({ version: () => 1 }).getState().version).toExtend<number>()
expectTypeOf(createStore({ app: { version: () => 1 } }).getState().app.version).toExtend<number>()
expectTypeOf(injectStore(() => createStore({ size: () => 1 })).getState().size).toExtend<number>()

const mixed = createStore({ name: createReducer(''), on: createStore(null, true), size: () => 1 })
expectTypeOf(mixed.getState()).toExtend<{ name: string; on: boolean; size: number }>()

// Its parameters need no annotations.
createStore((sum = 0, action) => sum + action.payload)
createStore((sum: number = 0, action) => sum + action.payload)
createStore((sum, action) => (sum ?? 0) + action.payload, 0)
createStore<number>((sum = 0, action) => sum + action.payload)
createStore({ sum: (sum: number = 0, action) => sum + action.payload })
createStore().use({ sum: (sum = 0, action) => sum + action.payload })
new Store<number>((sum = 0, action) => sum + action.payload)

// A type argument that is left out is `any`.
const mutable: MutableRefObject = injectRef(1)
const readOnly: RefObject = injectRef(1)
const either: Ref = injectRef(1)
expectTypeOf(mutable.current).toBeAny()
expectTypeOf(readOnly.current).toBeAny()
expectTypeOf(either.current).toBeAny()

export const isNode: HierarchyConfig['isNode'] = value => value.isBranch
