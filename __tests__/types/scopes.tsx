import { expectTypeOf } from 'expect-type'
import { injectHistory, transaction } from 'ionium/history'
import { queryAtom } from 'ionium/query'
import {
  api,
  atom,
  createEcosystem,
  defineScope,
  injectStore,
  ScopeProvider,
  token,
  useAtomData,
  useAtomState,
  useAtomValue,
} from 'ionium/react'

const ecosystem = createEcosystem()

export const board = defineScope<string>('board')
export const column = defineScope<number>('column', { parent: board })
export const cell = defineScope<boolean, typeof board>('cell', { parent: board })

export const filter = board.atom('filter', '')
export const counter = board.atom('counter', (start: number) =>
  api(injectStore(start)).setExports({ reset() {} }),
)
export const length = column.ion(
  'length',
  ({ get }) => get(board).length + get(column) + get(filter).length,
)
export const cards = board.asyncIon('cards', async ({ get }, page: number) => [
  get(board),
  `${page}`,
])
export const adopted = board.adopt(
  queryAtom('query', () => ({ queryFn: async () => 1, queryKey: [] })),
)
export const bound = counter.in('a')

expectTypeOf(ecosystem.get(bound, [1])).toEqualTypeOf<number>()
expectTypeOf(ecosystem.getInstance(bound, [1]).exports.reset).toEqualTypeOf<() => void>()
expectTypeOf(ecosystem.get(length.in('a', 1))).toEqualTypeOf<number>()
// @ts-expect-error It needs its params.
ecosystem.get(bound)
// @ts-expect-error A board's value is a string.
filter.in(1)
// @ts-expect-error The board's value comes first.
length.in(1)
// @ts-expect-error With the parent's type given, its value is checked too.
cell.end(ecosystem, 1, true)
// @ts-expect-error An override has the same state.
filter.in('a').override(1)

export const http = token<(path: string) => Promise<string>>('http')
export const overrides = [
  http.provide(async path => path),
  filter.override('x'),
  cards.in('a').override(() => []),
]
createEcosystem({ overrides })
expectTypeOf(ecosystem.get(http)).toEqualTypeOf<(path: string) => Promise<string>>()
// @ts-expect-error That is no such function.
http.provide(1)

export const history = board.atom('history', () => injectHistory([filter, atom('order', 0)]))
expectTypeOf(transaction(ecosystem, () => 1)).toEqualTypeOf<number>()

export function Component() {
  expectTypeOf(useAtomValue(board)).toEqualTypeOf<string>()
  expectTypeOf(useAtomData(cards, [1])).toEqualTypeOf<string[]>()
  expectTypeOf(useAtomData(adopted)).toEqualTypeOf<number>()
  const [{ canUndo }, { undo }] = useAtomState(history)
  return (
    <ScopeProvider scope={board} value="a">
      <button disabled={!canUndo} onClick={undo} />
      {/* @ts-expect-error A column's value is a number. */}
      <ScopeProvider scope={column} value="b" />
    </ScopeProvider>
  )
}
