/** @jest-environment jsdom */
import { atom } from 'ionium'
import {
  all,
  chooseRow,
  click,
  ecosystem,
  open,
  panel,
  refresh,
  root,
  showTab,
  texts,
} from './panel.js'

function show(state: unknown) {
  ecosystem.get(atom('value', () => state))
  open()
  chooseRow('value')
}

test.each([[new Map()], [{ at: new Date() }], [[undefined]], [NaN], ['x'.repeat(200_000)]])(
  'state that would not survive the editor cannot be edited (%#)',
  state => {
    show(state)
    expect(panel().getByRole('button', { name: 'Edit' })).toHaveProperty('disabled', true)
  },
)

test('maps, sets, dates and cycles unfold, and no getter runs', () => {
  const getter = jest.fn()
  const state = { at: new Date(0), ids: new Set([7n]), map: new Map([['a', null]]), self: {} }
  state.self = Object.defineProperty(state, 'lazy', { enumerable: true, get: getter })
  show(state)
  click(/^ids/)
  click(/^map/)

  expect(texts('.leaf')).toEqual([
    'at: 1970-01-01T00:00:00.000Z',
    '7n',
    '"a": null',
    'self: (circular)',
    'lazy: (getter)',
  ])
  expect(getter).not.toHaveBeenCalled()
})

test('a very large state is read a page at a time', () => {
  let reads = 0
  const get = (list: number[], key: string) => (reads++, Reflect.get(list, key))
  show(new Proxy(new Array(1_000_000).fill(0), { get }))
  expect(texts('.leaf')).toHaveLength(50)

  click('999,950 more…')
  expect(texts('.leaf')).toHaveLength(100)
  expect(reads).toBeLessThan(10_000)
})

test('a state that throws on being read leaves the panel working', () => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  ecosystem.get(atom('count', 1))
  show({ proxy })
  expect(texts('aside')[0]).toContain('This cannot be shown')

  chooseRow('count')
  expect(texts('.leaf')).toEqual(['1'])
})

test('markup in a key, a param or a value stays text in every view', () => {
  const markup = '<img src=x>'
  const instance = ecosystem.getInstance(
    atom(markup, (id: string) => ({ [id]: id })),
    [markup],
  )
  open()
  chooseRow(markup)
  instance.setState({ [markup]: `${markup}!` })
  refresh()

  for (const tab of ['Atoms', 'Graph', 'Timeline']) {
    showTab(tab)
    expect(root().textContent).toContain(`${markup}: `)
    expect(all('img')).toEqual([])
  }
})
