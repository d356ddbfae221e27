/** @jest-environment jsdom */
import { fireEvent } from '@testing-library/react'
import { atom, ion } from 'ionium'
import { all, click, ecosystem, open, panel, refresh, type } from './panel.js'

const rateAtom = atom('rate', 2)
const baseAtom = atom('base', (id: number) => id)
const priceAtom = ion('price', ({ get }, id: number) => get(baseAtom, [id]) * get(rateAtom))
const totalAtom = ion('total', ({ get }) =>
  Array.from({ length: 20 }, (_, id) => get(priceAtom, [id])).reduce((a, b) => a + b),
)

const labelOf = (box: Element) => box.getAttribute('aria-label')
const boxes = () => all('.box').map(labelOf).sort()

test('an empty ecosystem has an empty picture', () => {
  open('Graph')
  expect(boxes()).toEqual([])
})

test('a family is one node with a count until it is opened', () => {
  ecosystem.get(totalAtom)
  open('Graph')
  expect(boxes()).toEqual(['base ×20', 'price ×20', 'rate', 'total'])
  expect(all('.line')).toHaveLength(3)

  click('price ×20')
  expect(boxes()).toEqual(expect.arrayContaining(['price(0)', 'price(3)', 'price +16']))
  click('price +16')
  expect(boxes()).toContain('price ×20')
})

test('choosing a node shows what it comes from and what comes from it', () => {
  ecosystem.get(totalAtom)
  open('Graph')
  type('Find a node', 'base(17)')
  fireEvent.keyDown(panel().getByLabelText('Find a node'), { key: 'Enter' })
  expect(boxes()).toEqual(['base(17)', 'price(17)', 'total'])

  fireEvent.keyDown(panel().getByRole('button', { name: 'total' }), { key: 'Enter' })
  expect(all('.box[aria-current=true]').map(labelOf)).toEqual(['total'])
})

test('a static edge is drawn differently, and the picture follows a change of edges', () => {
  const reader = ion('reader', ({ get, getInstance }) =>
    getInstance(rateAtom).getState() > 2 ? get(rateAtom) : 0,
  )
  ecosystem.get(reader)
  open('Graph')
  expect(all('.line.static')).toHaveLength(1)

  ecosystem.getInstance(rateAtom).setState(3)
  ecosystem.getInstance(reader).invalidate()
  refresh()
  expect(all('.line').map(line => line.getAttribute('class'))).toEqual(['line'])
})

test('the nodes that change flash', () => {
  ecosystem.get(totalAtom)
  open('Graph')
  expect(all('.flash')).toEqual([])

  ecosystem.getInstance(baseAtom, [3]).setState(100)
  refresh()
  const flashing = all('.flash').map(flash => labelOf(flash.parentElement!))
  expect(flashing.sort()).toEqual(['base ×20', 'price ×20', 'total'])
})

test('a graph too large to read is cut down to its best connected nodes, and says so', () => {
  for (let id = 0; id < 500; id++) ecosystem.get(ion(`leaf${id}`, ({ get }) => get(rateAtom)))
  open('Graph')
  expect(boxes()).toHaveLength(60)
  expect(boxes()).toContain('rate')
  expect(panel().getByText(/441 more are not drawn/)).toBeTruthy()
})
