import {
  atom,
  createEcosystem,
  injectAtomInstance,
  ion,
  type AnyAtomTemplate,
  type AtomGetters,
  type Ecosystem,
} from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
  jest.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => ecosystem.destroy())

const isClosed = atom('isClosed', false)
const hen: AnyAtomTemplate = ion('hen', ({ get }) => (get(isClosed) ? get(egg) : 1))
const chick: AnyAtomTemplate = ion('chick', ({ get }) => get(hen) + 1)
const egg: AnyAtomTemplate = ion('egg', ({ get }) => get(chick) + 1)
const setClosed = (value: boolean) => ecosystem.getInstance(isClosed).setState(value)

/** Matches a message that has all of `words`, in any order. */
const mentioning = (...words: string[]) => RegExp(words.map(word => `(?=.*${word})`).join(''), 's')

test('a cycle among first evaluations throws, naming its atoms, and leaves none of them', () => {
  setClosed(true)

  expect(() => ecosystem.get(egg)).toThrow(mentioning('circular dependency', 'hen', 'chick', 'egg'))
  expect(Object.keys(ecosystem.findAll())).toEqual(['isClosed'])

  setClosed(false)
  expect(ecosystem.get(egg)).toBe(3)
})

test.each([
  ['existing atoms', egg],
  ['new atoms', hen],
])('a write that closes a cycle through %s throws, and can be undone', (_name, first) => {
  ecosystem.get(first)
  const bystander = ecosystem.getInstance(ion('bystander', ({ get }) => get(isClosed)))

  expect(() => setClosed(true)).toThrow(mentioning('circular dependency', 'hen', 'egg'))
  expect(bystander.getState()).toBe(true)
  expect(ecosystem.get(hen)).toBe(1)

  setClosed(false)
  expect(ecosystem.get(egg)).toBe(3)
  ecosystem.getInstance(hen).setState(10)
  expect(ecosystem.get(egg)).toBe(12)
})

test('an atom that reads itself is a cycle, on any evaluation', () => {
  const mirror: AnyAtomTemplate = ion('mirror', ({ get }) => get(isClosed) && get(mirror))
  const instance = ecosystem.getInstance(mirror)

  expect(() => setClosed(true)).toThrow(mentioning('circular dependency', 'mirror'))

  instance.destroy()
  expect(() => ecosystem.get(mirror)).toThrow(mentioning('circular dependency', 'mirror'))
})

test('a cycle through a selector names the selector', () => {
  const selectTotal = ({ get }: AtomGetters): number => get(total)
  const total: AnyAtomTemplate = ion('total', ({ select }) => select(selectTotal))

  expect(() => ecosystem.get(total)).toThrow(
    mentioning('circular dependency', 'total', 'selectTotal'),
  )
  expect(ecosystem.selectors.findAll()).toEqual({})
})

test('static references may form a cycle', () => {
  const parent: AnyAtomTemplate = ion('parent', ({ get }) => `parent of ${get(child)}`)
  const child: AnyAtomTemplate = ion('child', ({ get, getInstance }) =>
    get(isClosed) ? `child of ${getInstance(parent).id}` : 'nobody',
  )
  ecosystem.get(parent)

  setClosed(true)

  expect(ecosystem.get(parent)).toBe('parent of child of parent')
})

test('two atoms can take static references to each other as they are created', () => {
  const left: AnyAtomTemplate = atom('left', () => injectAtomInstance(right).id)
  const right: AnyAtomTemplate = atom('right', () => injectAtomInstance(left).id)

  expect([ecosystem.get(left), ecosystem.get(right)]).toEqual(['right', 'left'])
})
