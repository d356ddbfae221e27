import {
  atom,
  type AtomGetters,
  createEcosystem,
  defineScope,
  type Ecosystem,
  injectAtomGetters,
  injectAtomValue,
  injectEffect,
  ion,
  settle,
} from 'ionium'
import { hotReload } from 'ionium/devtools'
import { read, storeOf } from 'ionium/functions'
import { injectPersistedStore, storageAtom } from 'ionium/persist'
import { queryAtom } from 'ionium/query'
import { deserialize, serialize } from 'ionium/ssr'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const project = defineScope<{ id: number; kind?: string }>('project')
const board = defineScope<string>('board')
const column = defineScope<number>('column', { parent: board })

const filter = board.atom('filter', '')
const title = board.ion('title', ({ get }) => `${get(board)}:${get(filter)}`)
const card = column.ion('card', ({ get }, index: number) => `${get(title)}/${get(column)}/${index}`)

let ecosystem: Ecosystem
const ids = () => Object.keys(ecosystem.viewGraph()).sort()

beforeEach(() => (ecosystem = createEcosystem()))
afterEach(() => ecosystem.destroy())

test('a scoped atom has an instance for each value, and reads its own scope and its parents', () => {
  ecosystem.getInstance(filter.in('a')).setState('x')
  expect(['a', 'b'].map(name => ecosystem.get(card.in(name, 1), [2]))).toEqual([
    'a:x/1/2',
    'b:/1/2',
  ])
  ecosystem.getInstance(filter.in('b')).setState('y')
  expect(['a', 'b'].map(name => ecosystem.get(title.in(name)))).toEqual(['a:x', 'b:y'])
})

test('equal values are one scope, and one key in two scopes is two atoms', () => {
  const own = project.atom('filter', 0)
  expect(ecosystem.getInstance(own.in({ id: 1, kind: 'x' }))).toBe(
    ecosystem.getInstance(own.in({ kind: 'x', id: 1 })),
  )
  expect(
    [own.in({ id: 1 }), filter.in('a'), atom('filter', true)].map(each => ecosystem.get(each)),
  ).toEqual([0, '', true])
})

test('a dependency that changes its value is not mistaken for the one before', () => {
  const other = atom('other', true)
  const pick = ecosystem.getInstance(
    board.ion('pick', ({ get }) => get(get(other) ? title.in('b') : title)).in('a'),
  )
  ecosystem.getInstance(other).setState(false)
  expect(pick.getState()).toBe('a:')
})

test('injectors, selectors and getters after an await or in a callback resolve in the scope', async () => {
  const select = ({ get }: AtomGetters) => get(title)
  const all = board.asyncIon('all', async getters => {
    const [injected, { get }] = [injectAtomValue(title), injectAtomGetters()]
    await null
    return [
      injected,
      getters.get(title),
      getters.select(select),
      getters.need(title),
      () => get(title),
    ] as const
  })
  for (const name of ['a', 'b']) ecosystem.get(all.in(name))
  await settle(ecosystem)
  for (const name of ['a', 'b']) {
    const [...found] = ecosystem.get(all.in(name)).data!
    expect(found.map(each => (typeof each === 'function' ? each() : each))).toEqual(
      Array(5).fill(`${name}:`),
    )
  }
  expect(Object.keys(ecosystem.selectors.findAll())).toHaveLength(2)
})

describe('no dependency is captive', () => {
  beforeEach(() => jest.spyOn(console, 'error').mockImplementation(() => {}))
  const unscoped = ion('unscoped', ({ get }) => get(filter))

  test.each<[string, () => unknown, RegExp]>([
    [
      'the ecosystem',
      () => ecosystem.get(filter),
      /"filter" belongs to the scope "board".*in\(value\).*ScopeProvider/,
    ],
    [
      'an unscoped atom',
      () => ecosystem.get(unscoped),
      /"filter".*"board".*"unscoped" read it.*put the reader in the scope/,
    ],
    [
      'an unscoped atom that a scoped one reads',
      () => ecosystem.get(board.ion('outer', ({ get }) => get(unscoped)).in('a')),
      /"unscoped" read it/,
    ],
    [
      'another scope',
      () => ecosystem.get(project.ion('p', ({ get }) => get(filter)).in({ id: 1 })),
      /"p@project.* read it/,
    ],
    [
      'a parent scope',
      () => ecosystem.get(board.ion('up', ({ get }) => get(card, [0])).in('a')),
      /"card" belongs to the scope "column"/,
    ],
    [
      'a selector of the ecosystem',
      () => ecosystem.select(({ get }) => get(filter)),
      /"filter" belongs/,
    ],
  ])('%s cannot read a scoped atom', (_, attempt, message) => expect(attempt).toThrow(message))

  test('anybody can read a bound template or an instance', () => {
    const instance = ecosystem.getInstance(title.in('a'))
    expect(ecosystem.get(ion('free', ({ get }) => get(instance) + get(title.in('b'))))).toBe('a:b:')
    expect(storeOf(ecosystem).read(() => read(title.in('c')))).toBe('c:')
  })
})

test('an override applies in every scope, and a bound one wins in its own', () => {
  const titles = () => ['a', 'b'].map(name => ecosystem.get(title.in(name)))
  const [everywhere, inB] = [filter.override('all'), filter.in('b').override('own')]
  titles()
  ecosystem.addOverrides([inB, everywhere, atom('filter', 'unrelated')])
  expect(titles()).toEqual(['a:all', 'b:own'])
  ecosystem.removeOverrides([everywhere])
  expect(titles()).toEqual(['a:', 'b:own'])
  ecosystem.setOverrides([title.override(({ get }) => get(board))])
  expect(titles()).toEqual(['a', 'b'])
})

test("an adopted template is scoped, and takes the original's override", async () => {
  const original = queryAtom('cards', ({ get }) => ({
    queryFn: () => get(board),
    queryKey: [get(board)],
  }))
  const cards = board.adopt(original)
  const both = async () => {
    const instances = ['a', 'b'].map(name => ecosystem.getInstance(cards.in(name)))
    await settle(ecosystem)
    return instances.map(instance => instance.getState().data)
  }
  expect(await both()).toEqual(['a', 'b'])
  ecosystem.addOverrides([original.override(() => ({ queryFn: () => 'fake', queryKey: [] }))])
  expect(await both()).toEqual(['fake', 'fake'])
  expect(() => board.adopt(filter)).toThrow('only an atom template that has no scope')
})

test('end destroys dependents first, child scopes and what cleanups create, and nothing else', async () => {
  const ended: string[] = []
  const source = board.ion('source', ({ get }) =>
    injectEffect(() => () => void ended.push(`source${get(filter)}`), []),
  )
  const reader = column.ion(
    'reader',
    ({ get }) => (get(source), injectEffect(() => () => void ended.push('reader'), [])),
  )
  ecosystem.get(reader.in('a', 1))
  ecosystem.get(filter.in('b'))
  await settle(ecosystem)

  board.end(ecosystem, 'a')
  expect([ended, ids()]).toEqual([['reader', 'source'], ['filter@board("b")']])
  expect(() => (column as any).end(ecosystem, 1)).toThrow(
    'takes the values (board, column). Received 1',
  )
})

test('findAll and the filters of dehydrate take a scoped template, or a bound one', () => {
  for (const name of ['a', 'b']) ecosystem.get(title.in(name))
  expect(Object.keys(ecosystem.findAll(filter))).toEqual(['filter@board("a")', 'filter@board("b")'])
  expect(ecosystem.dehydrate({ exclude: [filter, title.in('a')] })).toEqual({
    'title@board("b")': 'b:',
  })
})

test('ids are a stored format', () => {
  const text = readFileSync(join(__dirname, 'fixtures/scoped-snapshot-1.txt'), 'utf8').trim()
  const note = project.atom('note', (_page: number) => '')
  const templates = [
    [filter.in('a "b"'), []],
    [card.in('a', 1), [2]],
    [note.in({ kind: 'x', id: 1 }), [3]],
  ] as const
  ecosystem.hydrate(deserialize(text))
  expect(
    templates.map(([template, params]) => ecosystem.get(template as any, params as any)),
  ).toEqual(['one', 'two', 'three'])
  expect(serialize(ecosystem.dehydrate({ exclude: [title, filter.in('a')] }))).toBe(text)
})

test('a persisted store has a record for each value, which outlasts the scope', async () => {
  const draft = board.atom('draft', () => injectPersistedStore(''))
  ecosystem.getInstance(draft.in('a')).setState('hers')
  board.end(ecosystem, 'a')
  expect(['a', 'b'].map(name => ecosystem.get(draft.in(name)))).toEqual(['hers', ''])
  expect(ecosystem.get(storageAtom).getItem('draft@board("a")')).toMatch('hers')
})

test('a hot reload applies an edit in every scope, and keeps the scopes apart', () => {
  ecosystem.registerPlugin(hotReload())
  const define = (initial: number) => {
    const scope = defineScope<string>('board')
    const count = scope.atom('count', initial)
    return { count, double: scope.ion('double', ({ get }) => get(count) * 2) }
  }
  const first = define(1)
  ecosystem.getInstance(first.count.in('a')).setState(5)
  const doubles = ({ double }: typeof first) =>
    ['a', 'b'].map(name => ecosystem.get(double.in(name)))
  expect([doubles(first), doubles(define(1)), doubles(define(3)), doubles(first)]).toEqual([
    [10, 2],
    [10, 2],
    [6, 6],
    [6, 6],
  ])
})

test('bad input is refused by name', () => {
  expect(() => defineScope('a/b')).toThrow('must have a name')
  expect(() => defineScope('a', { parent: filter as never })).toThrow('must come from defineScope')
  expect(() => filter.in((() => {}) as never)).toThrow('scope "board" is a function')
})
