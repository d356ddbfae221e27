import {
  api,
  asyncIon,
  atom,
  createEcosystem,
  createStore,
  defineScope,
  type Ecosystem,
  injectEffect,
  injectStore,
  ion,
  settle,
} from 'ionium'
import { injectHistory, transaction } from 'ionium/history'
import { injectImmerStore } from 'ionium/immer'
import { injectPersistedStore, storageAtom } from 'ionium/persist'

const shape = atom('shape', (_id: number) => 0)
const order = atom('order', '')

let ecosystem: Ecosystem
beforeEach(() => (ecosystem = createEcosystem()))
afterEach(() => ecosystem.destroy())

function record(templates: any[] = [shape, order], limit?: number) {
  const instance = ecosystem.getInstance(atom('history', () => injectHistory(templates, { limit })))
  return {
    ...instance.exports,
    instance,
    can: () => [instance.getState().canUndo, instance.getState().canRedo],
  }
}
const move = (id: number, to: number) => ecosystem.getInstance(shape, [id]).setState(to)
const shapes = () => [1, 2].map(id => ecosystem.get(shape, [id])).join()

test('a step is the writes of one flush, to instances from before and after', () => {
  move(1, 5)
  const { can, redo, undo } = record()
  ecosystem.batch(() => [move(1, 6), move(2, 1), move(1, 7)])
  move(2, 2)
  expect(
    [undo, undo, undo, redo, redo, redo].map(step => (step(), `${shapes()} ${can()}`)),
  ).toEqual([
    '7,1 true,true',
    '5,0 false,true',
    '5,0 false,true',
    '7,1 true,true',
    '7,2 true,false',
    '7,2 true,false',
  ])
  expect(ecosystem.dehydrate()).not.toHaveProperty('history')
})

test("an effect's writes join the step, and in the flush of an undo are none", () => {
  const { can, undo } = record()
  ecosystem.get(
    ion('log', ({ get, getInstance }) => {
      const at = get(shape, [1])
      injectEffect(() => void (at && getInstance(order).setState(old => old + at)), [at])
    }),
  )
  move(1, 1)
  move(1, 2)
  undo()
  expect([ecosystem.get(order), can()]).toEqual(['11', [true, true]])
})

test('a step that changes nothing is not recorded, a new one drops redo, and old ones go past the limit', () => {
  const { can, clear, undo } = record([shape], 2)
  for (const to of [1, 2, 3]) move(1, to)
  undo()
  ecosystem.batch(() => [move(1, 9), move(1, 2)])
  expect(can()).toEqual([true, true])
  move(2, 1)
  expect(can()).toEqual([true, false])
  for (let count = 0; count < 3; count++) undo()
  expect(shapes()).toBe('1,0')
  clear()
  expect(can()).toEqual([false, false])
})

describe('begin', () => {
  test('makes one step of many flushes, and undo commits it first', () => {
    const { begin, can, undo } = record()
    const step = begin()
    for (const to of [1, 2, 3]) move(1, to)
    expect(can()).toEqual([true, false])
    undo()
    step.cancel()
    expect([shapes(), can()]).toEqual(['0,0', [false, true]])
  })

  test('nests, and cancel restores its own writes and keeps redo', () => {
    const { begin, can, undo } = record()
    move(1, 9)
    undo()
    const outer = begin()
    move(1, 1)
    const [kept] = [begin(), move(2, 1)]
    kept.commit()
    const [dropped] = [begin(), move(1, 2)]
    dropped.cancel()
    expect(shapes()).toBe('1,1')
    outer.cancel()
    expect([shapes(), can()]).toEqual(['0,0', [false, true]])
  })
})

test('undo and redo swap states, so one after the other loses no ignored change', () => {
  const { ignore, redo, undo } = record()
  move(1, 1)
  ignore(() => [move(1, 5), move(2, 5)])
  undo()
  expect(shapes()).toBe('0,5')
  redo()
  expect(shapes()).toBe('5,5')
})

test('hydration, storage, a promise and an evaluation are no steps', async () => {
  const storage = { getItem: async () => '"stored"', removeItem() {}, setItem() {} }
  const templates = [
    atom('stored', () => injectPersistedStore('', { storage })),
    atom('promised', () => api(Promise.resolve(1))),
    asyncIon('loaded', async () => 1),
    ion('derived', ({ get }) => get(shape, [1])),
    order,
  ]
  const { can } = record(templates)
  for (const template of templates) ecosystem.get(template as any, [])
  move(1, 1)
  ecosystem.hydrate({ order: 'sent' })
  await settle(ecosystem)
  expect([ecosystem.find('stored')!.getState(), can()]).toEqual(['stored', [false, false]])
})

test('it keeps no instance alive, and makes a destroyed one again', () => {
  const brief = atom('brief', 0, { ttl: 0 })
  const { undo } = record([brief])
  const instance = ecosystem.getInstance(brief)
  const stop = instance.addDependent()
  for (const to of [1, 2]) instance.setState(to)
  stop()
  expect(instance.status).toBe('Destroyed')
  undo()
  expect(ecosystem.get(brief)).toBe(1)
})

test.each<[string, () => any, (instance: any) => void]>([
  ['an injected store', () => injectStore({ n: 0 }), ({ store }) => store.setStateDeep({ n: 1 })],
  [
    'an Immer store',
    () => injectImmerStore({ n: 0 }),
    ({ store }) => store.produce((draft: any) => void draft.n++),
  ],
  [
    'a persisted store',
    () => injectPersistedStore({ n: 0 }),
    ({ store }) => store.setState({ n: 1 }),
  ],
  [
    'a composed store',
    () => {
      const n = injectStore(0)
      return api(injectStore(() => createStore({ n }))).setExports({ n })
    },
    ({ exports }) => exports.n.setState(1),
  ],
])('it restores %s', async (kind, factory, write) => {
  const template = atom('subject', factory)
  const { redo, undo } = record([template])
  write(ecosystem.getInstance(template))
  expect([undo, redo, undo].map(step => (step(), ecosystem.get(template).n))).toEqual([0, 1, 0])
  await settle(ecosystem)
  if (kind.includes('persisted'))
    expect(ecosystem.get(storageAtom).getItem('subject')).toMatch('[{"n":1},0]')
})

test("a scoped history has its own scope's instances and its children's, and an unscoped one has all", () => {
  const board = defineScope<string>('board')
  const card = defineScope<number>('column', { parent: board }).atom('card', 0)
  const own = ecosystem.getInstance(board.atom('own', () => injectHistory([card])).in('a')).exports
  const all = record([card])
  const cards = () => ['a', 'b'].map(name => ecosystem.get(card.in(name, 1))).join()
  for (const name of ['a', 'b']) ecosystem.getInstance(card.in(name, 1)).setState(1)
  own.undo()
  own.undo()
  expect(cards()).toBe('0,1')
  all.undo()
  expect(cards()).toBe('0,0')
})

test('bad input is refused by name', () => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  expect(() => record(shape as never)).toThrow('"history" must give injectHistory an array')
  expect(() => record([shape], 0)).toThrow('limit 0')
})

test("no undo brings back what was erased, or puts one key's state under another", async () => {
  const user = atom('user', 'a')
  const notes = ion('notes', ({ get }) => injectPersistedStore('', { key: get(user) }))
  const { can } = record([notes])
  const instance = ecosystem.getInstance(notes)
  for (const end of [
    () => ecosystem.getInstance(user).setState('b'),
    () => instance.store.clear(),
  ]) {
    for (const text of ['secret', 'more']) instance.setState(text)
    await end()
    expect(can()).toEqual([false, false])
  }
})

test('undoing a write that ended a load starts the load again', async () => {
  const loaded = asyncIon('loaded', async () => 'fetched')
  const { undo } = record([loaded])
  ecosystem.getInstance(loaded).exports.setData('mine')
  undo()
  await settle(ecosystem)
  expect(ecosystem.get(loaded).data).toBe('fetched')
})

test('an undo in a transaction that fails is taken back', () => {
  const { undo } = record()
  for (const to of [1, 2]) move(1, to)
  expect(() => transaction(ecosystem, () => (undo(), JSON.parse('')))).toThrow()
  undo()
  expect(shapes()).toBe('1,0')
})
