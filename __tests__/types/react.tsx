import { expectTypeOf } from 'expect-type'
import {
  api,
  atom,
  type AtomGetters,
  type AtomInstanceType,
  AtomProvider,
  createEcosystem,
  type Ecosystem,
  EcosystemProvider,
  injectStore,
  ion,
  type PromiseState,
  useAtomContext,
  useAtomInstance,
  useAtomSelector,
  useAtomState,
  useAtomValue,
  useEcosystem,
  type ZeduxHookConfig,
} from 'ionium/react'

const count = atom('count', () => api(injectStore(0)).setExports({ add: (by: number) => by > 0 }))
const row = atom('row', (id: string, page?: number) => ({ id, page }))
const search = atom('search', (text?: string) => text ?? '')
const user = atom('user', () => api(Promise.resolve({ name: 'Ada' })))
const label = ion('label', ({ get }, unit: string) => `${get(count)} ${unit}`)
const isOver = ({ get }: AtomGetters, limit: number) => get(count) > limit

type Row = { id: string; page: number | undefined }
type RowInstance = AtomInstanceType<typeof row>

expectTypeOf<keyof ZeduxHookConfig>().toEqualTypeOf<'operation' | 'subscribe' | 'suspend'>()

export function useInferredState() {
  expectTypeOf(useEcosystem()).toExtend<Ecosystem>()
  expectTypeOf(useAtomValue(count)).toEqualTypeOf<number>()
  expectTypeOf(useAtomValue(label, ['kg'])).toEqualTypeOf<string>()
  expectTypeOf(useAtomValue(user)).toExtend<PromiseState<{ name: string }>>()
  expectTypeOf(useAtomValue(row, ['a'], { operation: 'list', suspend: false })).toEqualTypeOf<Row>()

  const instance = useAtomInstance(row, ['a', 2], { subscribe: true })
  expectTypeOf(instance).toEqualTypeOf<RowInstance>()
  expectTypeOf(instance.params).toEqualTypeOf<[id: string, page?: number]>()
  expectTypeOf(useAtomInstance(instance)).toEqualTypeOf<RowInstance>()
  expectTypeOf(useAtomValue(instance)).toEqualTypeOf<Row>()
  expectTypeOf(useAtomValue(instance, [], { suspend: false })).toEqualTypeOf<Row>()
  expectTypeOf(useAtomState(instance)[0]).toEqualTypeOf<Row>()
}

export function useTypedSetter() {
  const [value, setValue] = useAtomState(count)
  expectTypeOf(value).toEqualTypeOf<number>()
  expectTypeOf(setValue(old => old + 1)).toEqualTypeOf<number>()
  expectTypeOf(setValue.add).toEqualTypeOf<(by: number) => boolean>()
  // @ts-expect-error The state is a number.
  setValue('one')
  // @ts-expect-error There is no such export.
  setValue.remove(1)
}

export function useCheckedParams() {
  useAtomValue(search)
  useAtomState(search, ['tea'])
  useAtomInstance(count, [], { suspend: false })
  // @ts-expect-error The params are required.
  useAtomValue(row)
  // @ts-expect-error The params are required.
  useAtomState(row)
  // @ts-expect-error The params are required.
  useAtomInstance(row)
  // @ts-expect-error The id is a string.
  useAtomValue(row, [1])
  // @ts-expect-error The id is a string.
  useAtomState(row, [1])
  // @ts-expect-error The atom takes no params.
  useAtomInstance(count, [1])
  // @ts-expect-error Only useAtomInstance can choose whether to subscribe.
  useAtomValue(count, [], { subscribe: false })
}

export function useTypedSelectors() {
  expectTypeOf(useAtomSelector(({ get }) => get(row, ['a']).id)).toEqualTypeOf<string>()
  expectTypeOf(useAtomSelector(isOver, 3)).toEqualTypeOf<boolean>()
  expectTypeOf(
    useAtomSelector(useEcosystem().selectors.getCache(isOver, [3])),
  ).toEqualTypeOf<boolean>()
  const result = useAtomSelector(
    {
      selector: isOver,
      argsComparator: (next, old) => expectTypeOf([next[0], old[0]]).toEqualTypeOf<number[]>(),
      resultsComparator: (next, old) => expectTypeOf([next, old]).toEqualTypeOf<boolean[]>(),
    },
    3,
  )
  expectTypeOf(result).toEqualTypeOf<boolean>()
  // @ts-expect-error The limit is required.
  useAtomSelector(isOver)
  // @ts-expect-error The limit is a number.
  useAtomSelector(isOver, 'three')
}

export function useTypedContext() {
  expectTypeOf(useAtomContext(row)).toEqualTypeOf<RowInstance | undefined>()
  expectTypeOf(useAtomContext(row, false)).toEqualTypeOf<RowInstance | undefined>()
  expectTypeOf(useAtomContext(row, true)).toEqualTypeOf<RowInstance>()
  expectTypeOf(useAtomContext(row, ['a'])).toEqualTypeOf<RowInstance>()
  // @ts-expect-error The id is a string.
  useAtomContext(row, [1])
}

const ecosystem = createEcosystem({ context: { region: 'north' } })
const instance = ecosystem.getInstance(count)

export const providers = [
  <EcosystemProvider />,
  <EcosystemProvider ecosystem={ecosystem}>text</EcosystemProvider>,
  <EcosystemProvider ecosystem={ecosystem} snapshot={ecosystem.dehydrate()} />,
  <EcosystemProvider id="shop" overrides={[search.override('tea')]} snapshot={{ count: 1 }} ssr />,
  <AtomProvider instance={instance}>text</AtomProvider>,
  <AtomProvider instances={[instance, ecosystem.getInstance(row, ['a'])]}>text</AtomProvider>,
  // @ts-expect-error Overrides are a list.
  <EcosystemProvider overrides={search} />,
  // @ts-expect-error A template is not an instance.
  <AtomProvider instance={count}>text</AtomProvider>,
  // @ts-expect-error One of the two props is required.
  <AtomProvider>text</AtomProvider>,
]
