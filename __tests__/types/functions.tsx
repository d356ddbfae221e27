import { expectTypeOf } from 'expect-type'
import { atom, createEcosystem } from 'ionium'
import * as F from 'ionium/functions'
import { deasync, dispatch, invalidate, override, read, wait, watch } from 'ionium/functions'
import type { AnyAtom, Atom, AtomResultOf, DeasyncState } from 'ionium/functions'
import * as R from 'ionium/react'

const $plain = () => 1
const $row = (id: string, page?: number) => ({ id, page })
const $sum = (...terms: number[]) => terms.length
function* $generator(id: string) {
  const n: number = yield Promise.resolve(1)
  return id.repeat(n)
}
function* $nested() {
  yield Promise.resolve()
  return Promise.resolve(1)
}
const $counter: Atom<number, [id: string], [by: number]> = id => id.length
const $readonly: Atom<string> = () => ''
const $async: Atom<Promise<number>> = function* () {
  return yield Promise.resolve(1)
}

// Annotations
export const promised: Atom<Promise<number>> = async () => 1
export const bare: Atom<number, [], [by: number]> = $plain
export const all: AnyAtom[] = [$plain, $row, $sum, $generator, $counter, $readonly, $async]
// @ts-expect-error The result does not match.
export const wrong: Atom<string> = $plain
// @ts-expect-error Only a promise can be given by a generator.
export const notAsync: Atom<string, [string]> = $generator
// @ts-expect-error Family arguments are primitives.
export type WithObject = Atom<number, [{ id: string }]>

// Results
expectTypeOf(read($plain)).toEqualTypeOf<number>()
expectTypeOf(read($generator, 'a')).toEqualTypeOf<Promise<string>>()
expectTypeOf(read($nested)).toEqualTypeOf<Promise<Promise<number>>>()
expectTypeOf(read($async)).toEqualTypeOf<Promise<number>>()
expectTypeOf(read(() => [1].values())).not.toExtend<Promise<unknown>>()
expectTypeOf(
  read(
    atom('keyed', (id: string) => id),
    'a',
  ),
).toEqualTypeOf<string>()
expectTypeOf<AtomResultOf<Atom<null>>>().toEqualTypeOf<null>()
expectTypeOf<AtomResultOf<Atom<undefined>>>().toEqualTypeOf<undefined>()
expectTypeOf<AtomResultOf<Atom<string | Promise<1>>>>().toEqualTypeOf<string | Promise<1>>()

// Family arguments
expectTypeOf<F.AtomFamilyArgsOf<typeof $plain>>().toEqualTypeOf<[]>()
expectTypeOf<F.AtomFamilyArgsOf<typeof $row>>().toEqualTypeOf<[id: string, page?: number]>()
expectTypeOf<F.AtomFamilyArgsOf<typeof $sum>>().toEqualTypeOf<number[]>()
expectTypeOf<F.AtomFamilyArgsOf<typeof $counter>>().toEqualTypeOf<[id: string]>()
expectTypeOf(invalidate($sum, 1, 2)).toBeVoid()
// @ts-expect-error An argument is missing.
read($row)
// @ts-expect-error An argument has the wrong type.
invalidate($row, 1)

// Actions
expectTypeOf<F.AtomActionArgsOf<typeof $plain>>().toEqualTypeOf<any[]>()
expectTypeOf<F.AtomActionArgsOf<typeof $readonly>>().toBeNever()
expectTypeOf(dispatch($counter, 'a')).toEqualTypeOf<(by: number) => void>()
expectTypeOf<F.AtomDispatcher<typeof $counter>>().toEqualTypeOf<(by: number) => void>()
dispatch($plain)('anything', 1)
// @ts-expect-error It has declared no action.
dispatch($readonly)()
// @ts-expect-error The action takes a number.
dispatch($counter, 'a')('1')

// Stores and watchers
expectTypeOf<keyof F.Store>().toEqualTypeOf<'dispatch' | 'invalidate' | 'read' | 'watch'>()
expectTypeOf(F.createStore().read($generator, 'a')).toEqualTypeOf<Promise<string>>()
expectTypeOf(F.storeOf(createEcosystem())).toEqualTypeOf<F.Store>()
expectTypeOf<F.AtomListener>().toEqualTypeOf<() => any>()
export const watchers: (F.AtomWatcher & Disposable)[] = [
  watch($plain, () => {}),
  watch($row, 'a', 2, () => 1),
  watch($row, 'a', () => 1),
  F.getDefaultStore().watch($sum, 1, 2, () => {}),
]
// @ts-expect-error A listener is given nothing.
watch($plain, (value: number) => value)
// @ts-expect-error An argument is missing.
watch($row, () => {})

export function* $hooks() {
  expectTypeOf(F.atomState(0)).toEqualTypeOf<F.AtomState<number>>()
  expectTypeOf(F.atomState(() => 'a')[1]).toEqualTypeOf<F.AtomStateSetter<string>>()
  const add: F.AtomReducerReducer<number, [number]> = (sum, by) => sum + by
  expectTypeOf(F.atomReducer(add, 0)).toEqualTypeOf<F.AtomReducer<number, [number]>>()
  expectTypeOf(F.atomReducer(add, '1', Number)[1]).toEqualTypeOf<(by: number) => void>()
  expectTypeOf(F.atomReducer(n => n + 1, 0)[1]).toEqualTypeOf<F.AtomReducerDispatcher<[]>>()
  expectTypeOf(F.atomRef(0)).toEqualTypeOf<F.AtomRef<number>>()
  expectTypeOf(F.atomMemo(() => 'a', [])).toEqualTypeOf<string>()
  expectTypeOf(F.atomAbortSignal()).toEqualTypeOf<AbortSignal>()
  expectTypeOf(F.atomStore()).toEqualTypeOf<F.Store>()
  expectTypeOf(yield* wait(read($generator, 'a'))).toEqualTypeOf<string>()
  expectTypeOf(F.atomAction).parameter(0).toEqualTypeOf<F.AtomAction>()
  expectTypeOf<F.AtomMountEffect>().returns.toEqualTypeOf<void | F.AtomMountEffectCleanup>()
  expectTypeOf<F.AtomComputationEffectCleanup>().toEqualTypeOf<() => void>()
  F.atomComputationEffect((() => () => {}) satisfies F.AtomComputationEffect)
  // @ts-expect-error A promise is not a cleanup.
  F.atomComputationEffect(async () => {})
  // @ts-expect-error A mount effect needs its dependencies.
  F.atomMountEffect(() => {})
}

// deasync
const state = read(deasync($generator), 'a')
expectTypeOf(state).toEqualTypeOf<DeasyncState<string>>()
expectTypeOf(state.result).toEqualTypeOf<string | undefined>()
if (state.status === 'resolved') expectTypeOf(state.result).toEqualTypeOf<string>()
if (state.status === 'pending') expectTypeOf(state.error).toBeUndefined()
expectTypeOf(deasync($row)).toEqualTypeOf<F.DeasyncAtom<typeof $row>>()
expectTypeOf(read(deasync($nested))).toEqualTypeOf<DeasyncState<number>>()
expectTypeOf(deasync(Promise.resolve(1))).toEqualTypeOf<DeasyncState<number>>()

// Overrides
createEcosystem({
  overrides: [
    override($counter, id => id.length),
    override($generator, async id => id),
    override($generator, function* () {
      const name: string = yield Promise.resolve('a')
      return name
    }),
    override(() => Promise.resolve('a'), $generator.bind(null, 'a')),
    // @ts-expect-error The result does not match.
    override($plain, () => 'a'),
    // @ts-expect-error The parameters do not match.
    override($counter, (id: number) => id),
  ],
})

export function Hooks() {
  type Send = (by: number) => void
  expectTypeOf(R.useStore()).toEqualTypeOf<F.Store>()
  expectTypeOf(R.useReadAtom($generator, 'a')).toEqualTypeOf<Promise<string>>()
  expectTypeOf(R.useReadAsyncAtom($nested)).toEqualTypeOf<number>()
  expectTypeOf(R.useReadDeasyncAtom($async)).toEqualTypeOf<DeasyncState<number>>()
  expectTypeOf(R.useDispatchAtom($counter, 'a')).toEqualTypeOf<Send>()
  expectTypeOf(R.useAtom($counter, 'a')).toEqualTypeOf<[number, Send]>()
  expectTypeOf(R.useAsyncAtom($async)[0]).toEqualTypeOf<number>()
  expectTypeOf(R.useDeasyncAtom($counter, 'a')).toEqualTypeOf<[DeasyncState<number>, Send]>()
  // @ts-expect-error An argument is missing.
  R.useReadAtom($row)
  return <R.StoreProvider store={F.createStore()} />
}
