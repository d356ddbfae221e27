/** @jest-environment jsdom */
import { render } from '@testing-library/react'
import { atom, createReducer, createStore, injectStore, ion } from 'ionium'
import { Inspector } from 'ionium/devtools'
import { all, chooseRow, click, ecosystem, open, refresh, showTab, texts } from './panel.js'

function travelTo(row: string) {
  chooseRow(row)
  click(`Travel to ${row}`)
}

const countAtom = atom('count', 1)
const doubleAtom = ion('double', ({ get }) => get(countAtom) * 2)
const signAtom = ion('sign', ({ get }) => Math.sign(get(doubleAtom)))
const rowAtom = ion('row', ({ get }, id: number) => get(countAtom) + id)

const rows = () => texts('[role=option] .fill')
const rowCount = () => Number(all('[role=option]')[0].getAttribute('aria-setsize'))
const steps = () =>
  all('[data-depth]').map(
    step => `${step.dataset.depth} ${step.textContent.replace(/<?[\d.]+ ms/, '')}`,
  )

function setCount(...counts: number[]) {
  for (const count of counts) ecosystem.getInstance(countAtom).setState(count)
  refresh()
}

describe('recording', () => {
  test('each flush is one row, newest first, even from while the panel was closed', () => {
    render(<Inspector ecosystem={ecosystem} />)
    ecosystem.get(doubleAtom)
    refresh()
    setCount(2)
    ecosystem.batch(() => [3, 4].forEach(ecosystem.getInstance(countAtom).setState))
    click('Open the ionium Inspector')
    showTab('Timeline')

    expect(rows()).toEqual(['count = 4', 'count = 2', 'Start of recording'])
    expect(texts('.diff')).toEqual(['2 → 4'])
  })

  test('a write has a diff, through maps, sets and cycles', () => {
    const make = (size: number, tag: string, rest: object) => {
      const state = { items: new Map([['a', [{ size }]]]), self: {}, tags: new Set([tag]), ...rest }
      return Object.assign(state, { self: state })
    }
    const instance = ecosystem.getInstance(atom('cart', make(1, 'old', { gone: true })))
    open('Timeline')
    instance.setState(make(2, 'new', {}))
    refresh()

    expect(texts('.diff > div')).toEqual([
      'items["a"][0].size: 1 → 2',
      'tags: "old"',
      'tags: "new"',
      'gone: true',
    ])
    expect(texts('ins')).toEqual(['2', '"new"'])
  })

  test('the diff of a very large write is cut short', () => {
    const instance = ecosystem.getInstance(atom('large', new Array(1_000_000).fill(0)))
    open('Timeline')
    instance.setState(new Array(1_000_000).fill(1))
    refresh()
    expect(texts('.diff > *').slice(11)).toEqual(['[11]: 0 → 1', 'and more'])
  })

  test('the chain leads from the write to each evaluation, a family at a time', () => {
    ecosystem.get(signAtom)
    for (const id of [1, 2]) ecosystem.get(rowAtom, [id])
    open('Timeline')
    setCount(2)

    expect(steps()).toEqual([
      '0 count was written',
      '1 double because count changed',
      '2 sign because double changedsame result',
      '1 row ×2 because count changed',
    ])
    click(/^row/)
    expect(texts('.nested .label')).toEqual(['row(1)', 'row(2)'])
    click(/^row ?\(2/)
    expect(texts('h2')).toEqual(['row(2)'])
  })

  test('an invalidation, a destruction and an injected store are given as reasons', () => {
    const store = createStore(createReducer(0).reduce('add', count => count + 1))
    const tally = ecosystem.getInstance(
      ion('tally', ({ get }) => injectStore(() => store).getState() + get(countAtom)),
    )
    open('Timeline')

    const reasons = [
      () => tally.invalidate(),
      () => store.dispatch({ type: 'add' }),
      () => ecosystem.getInstance(countAtom).destroy(true),
    ].flatMap(action => {
      action()
      refresh()
      return texts('.step .fill')
    })
    expect(reasons).toEqual([
      'because it was invalidated',
      'because its injected store got add',
      'because count got destroyed',
    ])
  })

  test('it can be paused, resumed and cleared, and a wipe clears it', () => {
    open('Timeline')
    click('Pause')
    setCount(2)
    click('Resume')
    setCount(3)
    expect(rows()).toEqual(['count = 3', 'Recording resumed', 'Start of recording'])

    click('Clear')
    expect(rowCount()).toBe(1)
    setCount(4)
    ecosystem.wipe()
    refresh()
    expect(rowCount()).toBe(1)
  })

  test('it keeps 500 rows, and fewer when they are large', () => {
    const upTo = (length: number) => Array.from({ length }, (_, index) => index + 2)
    open('Timeline')
    setCount(...upTo(600))
    expect(rowCount()).toBe(500)

    for (const id of upTo(2000)) ecosystem.get(rowAtom, [id])
    setCount(...upTo(40))
    expect(rowCount()).toBeLessThan(30)
  })
})

describe('travel', () => {
  test('it goes both ways, derived state follows, and it adds no row', () => {
    const double = ecosystem.getInstance(doubleAtom)
    open('Timeline')
    setCount(2, 3, 4)

    const seen = ['#1', '#0', '#2'].map(row => (travelTo(row), double.getState()))
    expect(seen).toEqual([4, 2, 6])
    expect(double.prevReasons[0].sourceId).toBe('count')
    click('Back to latest')
    expect([double.getState(), rowCount()]).toEqual([8, 4])
  })

  test('an ion gets what it had then, whether that was written or derived', () => {
    const double = ecosystem.getInstance(doubleAtom)
    open('Timeline')
    double.setState(100)
    setCount(2, 3)
    double.setState(200)
    refresh()

    const seen = ['#1', '#2', '#4', '#0', '#3'].map(row => (travelTo(row), double.getState()))
    expect(seen).toEqual([100, 4, 200, 2, 6])
  })

  test('it undoes what was written in a pause, and keeps a way back to that', () => {
    open('Timeline')
    setCount(2)
    click('Pause')
    setCount(3)

    travelTo('#1')
    expect(ecosystem.get(countAtom)).toBe(2)
    click('Back to latest')
    expect(ecosystem.get(countAtom)).toBe(3)
  })

  test('resuming goes on from the past, and the old rows can still be reached', () => {
    const other = ecosystem.getInstance(atom('other', 'a'))
    open('Timeline')
    setCount(2, 3)
    travelTo('#1')
    click('Resume')
    other.setState('b')
    refresh()

    const seen = ['#2', '#4'].map(row => (travelTo(row), ecosystem.dehydrate()))
    expect(seen).toEqual([
      { count: 3, other: 'a' },
      { count: 2, other: 'b' },
    ])
  })

  test('it does not bring a destroyed instance back', () => {
    open('Timeline')
    setCount(2, 3)
    ecosystem.getInstance(countAtom).destroy()
    travelTo('#1')
    expect(ecosystem.viewGraph()).toEqual({})
  })
})

test('choosing a row shows it, and changes nothing', () => {
  ecosystem.get(doubleAtom)
  open('Timeline')
  for (const count of [2, 3]) ecosystem.getInstance(countAtom).setState(count)
  refresh()

  chooseRow('#1')
  expect(texts('.detail h2')).toEqual(['Flush #1'])
  expect(ecosystem.dehydrate()).toEqual({ count: 3, double: 6 })

  ecosystem.getInstance(countAtom).setState(4)
  refresh()
  expect([all('[role=option]').length, ...texts('.detail h2')]).toEqual([4, 'Flush #1'])
})
