import { atom, createEcosystem, injectAtomInstance, injectAtomValue, ion } from 'ionium'
import type { AtomGetters, Ecosystem } from 'ionium'

const priceAtom = atom('price', 10)
const logAtom = atom('log', '')
const getTax = ({ get }: AtomGetters) => get(priceAtom) / 5
const totalAtom = ion('total', ({ select }) => {
  injectAtomInstance(logAtom)
  return select(getTax) + injectAtomValue(priceAtom)
})

let ecosystem: Ecosystem

beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

test('the flat view is the default, and lists edges in the order they were made', () => {
  ecosystem.getInstance(totalAtom)
  const tax = ecosystem.selectors.getCache(getTax).id

  expect(ecosystem.viewGraph('flat')).toEqual(ecosystem.viewGraph())
  expect(ecosystem.viewGraph()).toEqual({
    log: {
      dependencies: [],
      dependents: [{ key: 'total', operation: 'injectAtomInstance' }],
      weight: 1,
    },
    price: {
      dependencies: [],
      dependents: [
        { key: tax, operation: 'get' },
        { key: 'total', operation: 'injectAtomValue' },
      ],
      weight: 1,
    },
    [tax]: {
      dependencies: [{ key: 'price', operation: 'get' }],
      dependents: [{ key: 'total', operation: 'select' }],
      weight: 2,
    },
    total: {
      dependencies: [
        { key: 'log', operation: 'injectAtomInstance' },
        { key: tax, operation: 'select' },
        { key: 'price', operation: 'injectAtomValue' },
      ],
      dependents: [],
      weight: 4,
    },
  })
})

test('static, dynamic and external dependents share one order, with unique keys', () => {
  const price = ecosystem.getInstance(priceAtom)
  price.addDependent({ operation: 'first' })
  ecosystem.getInstance(ion('editor', ({ getInstance }) => getInstance(priceAtom).id))
  ecosystem.getInstance(ion('label', ({ get }) => get(priceAtom)))
  price.addDependent({ operation: 'last' })
  price.setState(11)
  const graph = ecosystem.viewGraph()
  const { dependents } = graph.price

  expect(dependents.map(edge => edge.operation)).toEqual(['first', 'getInstance', 'get', 'last'])
  expect(new Set(dependents.map(edge => edge.key)).size).toBe(4)
  expect(Object.keys(graph).sort()).toEqual(['editor', 'label', 'price'])
})

test('edges and weights follow a conditional read', () => {
  const isOpenAtom = atom('isOpen', false)
  const panelAtom = ion('panel', ({ get }) => get(isOpenAtom) && get(totalAtom))
  ecosystem.getInstance(ion('page', ({ get }) => get(panelAtom)))
  const describePanel = () => {
    const { page, panel } = ecosystem.viewGraph()
    return [panel.dependencies.map(edge => edge.key), panel.weight, page.weight]
  }

  ecosystem.getInstance(isOpenAtom).setState(true)
  expect(describePanel()).toEqual([['isOpen', 'total'], 6, 7])

  ecosystem.getInstance(isOpenAtom).setState(false)
  expect(describePanel()).toEqual([['isOpen'], 2, 3])
})

test('the top-down view nests dependents, without external ones', () => {
  ecosystem.getInstance(totalAtom).addDependent()
  const tax = ecosystem.selectors.getCache(getTax).id

  expect(ecosystem.viewGraph('top-down')).toEqual({
    log: { total: {} },
    price: { [tax]: { total: {} }, total: {} },
  })
})

test('the bottom-up view nests dependencies, from nodes that no other node reads', () => {
  ecosystem.getInstance(totalAtom).addDependent()
  ecosystem.getInstance(atom('theme', 'dark'))
  const tax = ecosystem.selectors.getCache(getTax).id

  expect(ecosystem.viewGraph('bottom-up')).toEqual({
    theme: {},
    total: { log: {}, price: {}, [tax]: { price: {} } },
  })
})

test('an atom called __proto__ is an own key in every view', () => {
  const oddAtom = atom('__proto__', 1)
  ecosystem.getInstance(ion('reader', ({ get }) => get(oddAtom)))

  expect(Object.keys(ecosystem.viewGraph()).sort()).toEqual(['__proto__', 'reader'])
  expect(JSON.stringify(ecosystem.viewGraph('top-down'))).toBe('{"__proto__":{"reader":{}}}')
  expect(JSON.stringify(ecosystem.viewGraph('bottom-up'))).toBe('{"reader":{"__proto__":{}}}')
})
