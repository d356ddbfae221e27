import { api, atom, injectOptimistic, ion, settle } from 'ionium'
import { ecosystem, endOfTick, gate } from './support.js'

const list = atom('list', ['a'])
const shown = ion('shown', ({ get }) => {
  const [items, propose] = injectOptimistic(get(list))
  return api(items).setExports({ propose })
})

function add(item: string) {
  const answer = gate()
  const append = (items: string[]) => [...items, item]
  const base = ecosystem.getInstance(list)
  const done = ecosystem
    .getInstance(shown)
    .exports.propose(append, answer.promise, () => base.setState(append))
  return { ...answer, done }
}

test('a failure takes out its own updater, and keeps later ones and changes of the base', async () => {
  const [b, c] = [add('b'), add('c')]
  ecosystem.getInstance(list).setState(['z'])
  expect(ecosystem.get(shown)).toEqual(['z', 'b', 'c'])
  await b.reject(new Error('500'))
  expect(ecosystem.get(shown)).toEqual(['z', 'c'])
  await c.resolve('id')
  expect(ecosystem.get(shown)).toBe(ecosystem.get(list))
  await expect(b.done).rejects.toThrow('500')
  expect(await c.done).toBe('id')
})

test('commits run in the order that the promises settle, each in one batch with its removal', async () => {
  const [b, c] = [add('b'), add('c')]
  const seen: string[] = []
  ecosystem.getInstance(shown).addDependent({ callback: (_, items) => seen.push(items!.join('')) })
  await c.resolve('')
  await b.resolve('')
  expect(seen).toEqual(['acb', 'acb'])
})

test('settle waits for it, and it commits though its atom has gone', async () => {
  const b = add('b')
  const onSettled = jest.fn()
  ecosystem.getInstance(shown).destroy()
  void settle(ecosystem).then(onSettled)
  await endOfTick()
  expect(onSettled).not.toHaveBeenCalled()
  await b.resolve('')
  expect([ecosystem.get(list), onSettled.mock.calls.length]).toEqual([['a', 'b'], 1])
})

test('a commit that throws is logged, and its updater still goes', async () => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => {})
  const done = ecosystem.getInstance(shown).exports.propose(
    () => [],
    Promise.resolve(),
    () => JSON.parse(''),
  )
  await expect(done).rejects.toThrow('JSON')
  expect([ecosystem.get(shown), log.mock.calls.length]).toEqual([['a'], 1])
  log.mockClear()
})

test('it needs a promise', () => {
  expect(() =>
    ecosystem.getInstance(shown).exports.propose(items => items, (() => {}) as never),
  ).toThrow('"shown", propose takes an updater and a promise')
})
