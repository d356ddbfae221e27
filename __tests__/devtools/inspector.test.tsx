/** @jest-environment jsdom */
import { act, fireEvent, render } from '@testing-library/react'
import { atom, ion, type AtomGetters } from 'ionium'
import { Inspector } from 'ionium/devtools'
import { override, storeOf } from 'ionium/functions'
import { EcosystemProvider, useAtomValue } from 'ionium/react'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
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
  type,
} from './panel.js'

const countAtom = atom('count', 1)
const doubleAtom = ion('double', ({ get }) => get(countAtom) * 2)
const getHalf = ({ get }: AtomGetters) => get(countAtom) / 2
const rowAtom = atom('row', (id: number) => id)

const names = () => texts('[role=option] .label')
const detail = () => texts('aside')[0]

describe('the dock', () => {
  test('it is a button for the nearest ecosystem, and hands the focus over both ways', () => {
    const app = (
      <EcosystemProvider ecosystem={ecosystem}>
        <Inspector />
      </EcosystemProvider>
    )
    render(<StrictMode>{app}</StrictMode>)
    const focused = () => (root().getRootNode() as ShadowRoot).activeElement
    expect(document.querySelectorAll('ionium-inspector')).toHaveLength(1)
    expect(focused()).toBe(null)

    click('Open the ionium Inspector')
    expect(texts('header strong')).toEqual(['shop'])
    fireEvent.keyDown(focused()!, { key: 'ArrowLeft' })
    expect(focused()!.textContent).toBe('Timeline')
    fireEvent.keyDown(focused()!, { key: 'Escape' })
    expect(focused()).toBe(all('.launcher')[0])
  })

  test('it renders nothing on a server', () => {
    expect(
      renderToString(
        <EcosystemProvider ecosystem={ecosystem}>
          <Inspector />
        </EcosystemProvider>,
      ),
    ).toBe('')
  })

  test('unmounting takes it out of the page and turns its mods off', () => {
    const { unmount } = open()
    const heard = jest.fn()
    ecosystem.modBus.subscribe({ effects: heard })
    unmount()
    ecosystem.getInstance(countAtom).setState(2)

    expect(document.querySelector('ionium-inspector')).toBe(null)
    expect(heard).not.toHaveBeenCalled()
  })

  test('it follows an ecosystem that is used again after being destroyed', () => {
    ecosystem.get(doubleAtom)
    open()
    ecosystem.destroy()
    ecosystem.get(countAtom)
    refresh()
    expect(names()).toEqual(['count'])
  })

  test('atoms that a render creates do not make React warn', () => {
    const error = jest.spyOn(console, 'error')
    const Reader = () => <>{useAtomValue(doubleAtom)}</>
    open()
    render(
      <EcosystemProvider ecosystem={ecosystem}>
        <Reader />
      </EcosystemProvider>,
    )
    refresh()

    chooseRow('double')
    expect(detail()).toContain('useAtomValue')
    expect(error).not.toHaveBeenCalled()
  })

  test('looking leaves the graph, the evaluations and a running ttl as they were', () => {
    const factory = jest.fn(({ get }: AtomGetters) => get(doubleAtom))
    const brief = ecosystem.getInstance(ion('brief', factory, { ttl: 5000 }))
    brief.addDependent()()
    const before = ecosystem.viewGraph()

    open()
    chooseRow('brief')
    for (const tab of ['Graph', 'Timeline', 'Atoms']) {
      showTab(tab)
      refresh()
      expect(ecosystem.viewGraph()).toEqual(before)
    }

    act(() => void jest.advanceTimersByTime(1999))
    expect(brief.status).toBe('Stale')
    act(() => void jest.advanceTimersByTime(1))
    expect(brief.status).toBe('Destroyed')
    expect(factory).toHaveBeenCalledTimes(1)
  })
})

describe('the list', () => {
  test('it has every kind of node, with its state, status, dependents and override', () => {
    const $clock = () => 'real'
    ecosystem.addOverrides([countAtom.override(4), override($clock, () => 'fake')])
    ecosystem.getInstance(doubleAtom).addDependent()()
    ecosystem.selectors.getCache(getHalf)
    const watcher = storeOf(ecosystem).watch($clock, () => {})
    open()

    expect(
      all('[role=option]').map(row => [...row.children].map(cell => cell.textContent)),
    ).toEqual([
      ['$clockoverridden', '"fake"', 'Active', '1'],
      ['countoverridden', '4', 'Active', '2'],
      ['double', '8', 'Stale', '0'],
      ['getHalf', '2', 'Active', '0'],
    ])
    watcher.clear()
    refresh()
    expect(names()).not.toContain('$clock')
  })

  test('it renders a screenful of 10,000 nodes, and a search finds any of them', () => {
    for (let id = 0; id < 10_000; id++) ecosystem.get(rowAtom, [id])
    open()
    expect(names().length).toBeLessThan(50)

    type('Search atoms', 'ROW 9876')
    expect(names()).toEqual(['row(9876)'])
  })

  test('keys move the choice', () => {
    for (const id of [10, 9, 11]) ecosystem.get(rowAtom, [id])
    open()
    const chosen = ['ArrowDown', 'End', 'ArrowUp'].map(key => {
      fireEvent.keyDown(panel().getByRole('listbox'), { key })
      return texts('h2')[0]
    })
    expect(chosen).toEqual(['row(9)', 'row(11)', 'row(10)'])
  })
})

describe('the chosen node', () => {
  test('it shows its live state, its evaluations and their reason', () => {
    open()
    ecosystem.get(doubleAtom)
    refresh()
    chooseRow('double')
    ecosystem.getInstance(countAtom).setState(21)
    refresh()

    expect(texts('.leaf')).toEqual(['42'])
    expect(detail()).toMatch(/2 evaluations recorded · last .+ ms.*Because count changed/)
  })

  test('an instance can be invalidated and destroyed', () => {
    let runs = 0
    const instance = ecosystem.getInstance(atom('runs', () => ++runs))
    open()
    chooseRow('runs')

    click('Invalidate')
    expect(texts('.leaf')).toEqual(['2'])
    click('Destroy')
    expect([instance.status, names()]).toEqual(['Destroyed', []])
  })

  test('a cache can be destroyed, and a function atom invalidated', () => {
    let runs = 0
    const cache = ecosystem.selectors.getCache(getHalf)
    storeOf(ecosystem).watch(
      function $runs() {
        return ++runs
      },
      () => {},
    )
    open()

    chooseRow('getHalf')
    click('Destroy')
    chooseRow('$runs')
    click('Invalidate')
    refresh()
    expect([cache.isDestroyed, runs]).toEqual([true, 2])
  })

  test('JSON state can be edited, and text that is not JSON gets a message', () => {
    ecosystem.get(doubleAtom)
    open()
    chooseRow('count')
    click('Edit')
    type('State as JSON', '{oops')
    click('Apply')
    expect(texts('[role=alert]')[0]).toContain('not JSON')
    expect(ecosystem.get(doubleAtom)).toBe(2)

    type('State as JSON', '8')
    click('Apply')
    expect(ecosystem.get(doubleAtom)).toBe(16)
  })

  test('an error that an edit causes in the app is shown', () => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    ecosystem.get(ion('list', ({ get }) => new Array(get(countAtom))))
    open()
    chooseRow('count')
    click('Edit')
    type('State as JSON', '-1')
    click('Apply')
    expect(texts('[role=alert]')).toEqual(['The app threw an error: Invalid array length'])
  })
})
