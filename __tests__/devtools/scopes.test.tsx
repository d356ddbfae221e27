/** @jest-environment jsdom */
import { atom, defineScope } from 'ionium'
import { ecosystem, open, texts } from './panel.js'

test('the list is grouped by scope', () => {
  const board = defineScope<string>('board')
  for (const key of ['zoom', 'filter']) {
    for (const name of ['b', 'a']) ecosystem.get(board.atom(key, 0).in(name))
  }
  ecosystem.get(atom('theme', 0))
  open()
  expect(texts('[role=option] .name')).toEqual([
    'theme',
    'board("a")filter',
    'board("a")zoom',
    'board("b")filter',
    'board("b")zoom',
  ])
})
