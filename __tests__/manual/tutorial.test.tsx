/** @jest-environment jsdom */
import { act, screen, within } from '@testing-library/react'
import { createRoot, type Root } from 'react-dom/client'
import { advance, click, enter, isolateTests, pageText } from './driving'
import { createLoader, ionium } from './loader'
import { stepNumbers, tutorialAt } from './pages'

// The first test pays for loading the compiler, which is slow on a busy machine.
jest.setTimeout(30_000)

const LATENCY = 500

const from = (first: number) => stepNumbers.filter(step => step >= first)

let root: Root | undefined

function closePage(): void {
  act(() => root?.unmount())
  root = undefined
  ionium.wipe()
}

/** Runs the step's `main.tsx`, as a page load does. Returns the API that the app was given. */
async function openPage(step: number, { isOffline = false } = {}) {
  closePage()
  document.body.innerHTML = '<div id="root"></div>'
  const load = createLoader(tutorialAt(step), {
    'react-dom/client': { createRoot: (element: Element) => (root = createRoot(element)) },
  })
  const api = step >= 2 ? load('src/demoApi').createDemoApi(LATENCY) : undefined
  if (api) {
    const listCards = jest.spyOn(api, 'listCards')
    if (isOffline) listCards.mockRejectedValue(new Error('Offline'))
    jest.spyOn(load('src/demoApi'), 'createDemoApi').mockImplementation(latency => {
      expect(latency).toBe(LATENCY)
      return api
    })
  }
  await act(async () => void load('src/main'))
  return api
}

async function signIn(user: string): Promise<void> {
  await click(`Sign in as ${user}`)
  await advance(LATENCY)
}

async function openBoard(step: number) {
  const api = await openPage(step)
  await (step >= 4 ? signIn('guest') : advance(LATENCY))
  return api
}

const titlesIn = (name: string) =>
  within(screen.getByRole('region', { name }))
    .queryAllByRole('article')
    .map(card => card.firstChild!.textContent)

const field = (name: string) => screen.getByPlaceholderText<HTMLInputElement>(name)
const boardMenu = () => screen.getByLabelText<HTMLSelectElement>('Board')
const move = (title: string, to: string) => enter(screen.getByLabelText(`Move ${title}`), to)

afterEach(closePage)
isolateTests()

describe('the app', () => {
  beforeEach(() => void jest.useFakeTimers())

  test.each(from(1))('shows and filters the cards at step %i', async step => {
    await openBoard(step)
    expect(['To do', 'Doing', 'Done'].map(titlesIn)).toEqual([
      ['Write the docs', 'Draw a logo'],
      ['Write the tests'],
      [],
    ])

    await enter(field('Filter'), 'logo')
    expect(['To do', 'Doing', 'Done'].flatMap(titlesIn)).toEqual(['Draw a logo'])
  })

  test.each(from(2))('shows a fallback, and asks the server once, at step %i', async step => {
    const api = await openPage(step)
    if (step >= 4) await click('Sign in as guest')
    await advance(LATENCY - 1)
    expect(pageText()).toContain('Loading…')

    await advance(1)
    await enter(field('Filter'), 'logo')
    expect(pageText()).not.toContain('Loading…')
    expect(api.listCards).toHaveBeenCalledTimes(1)
  })

  test.each(from(3))('adds a card with no fallback at step %i', async step => {
    await openBoard(step)
    await enter(field('New card'), 'Ship it')
    await click('Add')
    await advance(LATENCY + 1)
    expect(screen.getByText<HTMLButtonElement>('Add').disabled).toBe(true)
    expect(pageText()).not.toContain('Loading…')

    await advance(LATENCY)
    expect(titlesIn('To do')).toContain('Ship it')
    expect(field('New card').value).toBe('')
  })

  test.each(from(3))('keeps the text of a card that is refused at step %i', async step => {
    const api = await openBoard(step)
    api.addCard = () => Promise.reject(new Error('Offline'))
    await enter(field('New card'), 'Ship it')
    await click('Add')
    expect(screen.getByRole('alert').textContent).toBe('Offline')
    expect(field('New card').value).toBe('Ship it')
  })

  test.each(from(3))('retries a load that has failed at step %i', async step => {
    const api = await openPage(step, { isOffline: true })
    if (step >= 4) await click('Sign in as guest')
    await advance(7000)
    // React logs what a boundary catches.
    jest.mocked(console.error).mockClear()

    api.listCards.mockRestore()
    await click('Loading failed. Try again')
    await advance(LATENCY)
    expect(titlesIn('Doing')).toEqual(['Write the tests'])
  })

  test.each(from(4))('ends the state of a board and of a user at step %i', async step => {
    const api = await openBoard(step)
    await enter(field('Filter'), 'logo')
    await enter(boardMenu(), 'Ideas')
    await advance(LATENCY)
    expect(titlesIn('To do')).toEqual([])

    await enter(boardMenu(), 'Launch')
    expect(field('Filter').value).toBe('')
    expect(titlesIn('To do')).toHaveLength(2)

    await enter(boardMenu(), 'Ideas')
    await click('Sign out')
    await signIn('guest')
    expect(boardMenu().value).toBe('Launch')

    await click('Sign out')
    await signIn('admin')
    expect(api.listCards.mock.calls).toEqual([['Launch'], ['Ideas'], ['Launch']])
  })

  test.each(from(5))('moves at once, and takes back a refused move, at step %i', async step => {
    await openBoard(step)
    await move('Write the docs', 'Doing')
    await move('Draw a logo', 'Doing')
    expect(titlesIn('Doing')).toHaveLength(3)

    for (let round = 0; round < 2; round++) {
      await advance(LATENCY)
      expect(titlesIn('Doing')).toEqual(['Write the docs', 'Write the tests'])
      expect(titlesIn('To do')).toEqual(['Draw a logo'])
      expect(screen.getByRole('alert').textContent).toBe('Doing is full')
    }
  })

  test.each(from(5))('keeps a move that ends on another board at step %i', async step => {
    await openBoard(step)
    await move('Draw a logo', 'Done')
    await enter(boardMenu(), 'Ideas')
    await advance(LATENCY)
    await enter(boardMenu(), 'Launch')
    expect(titlesIn('Done')).toEqual(['Draw a logo'])
  })

  test.each(from(5))('keeps a move that overtakes a refetch at step %i', async step => {
    const api = await openBoard(step)
    const oldCards = await api.listCards.mock.results[0].value
    api.listCards.mockReturnValueOnce(new Promise(done => setTimeout(done, LATENCY * 3, oldCards)))
    await enter(field('New card'), 'Ship it')
    await click('Add')
    await advance(LATENCY)

    await move('Draw a logo', 'Done')
    await advance(LATENCY * 3)
    expect(titlesIn('Done')).toEqual(['Draw a logo'])
    expect(titlesIn('To do')).toEqual(['Write the docs', 'Ship it'])
  })

  test.each(from(6))('undoes and redoes the plan at step %i', async step => {
    await openBoard(step)
    const ticks = () => screen.queryAllByRole('checkbox', { checked: true }).length
    for (const box of screen.getAllByRole('checkbox').slice(0, 2)) act(() => box.click())

    await click('Clear')
    expect(ticks()).toBe(0)
    await click('Undo')
    expect(ticks()).toBe(2)
    await click('Undo')
    expect(ticks()).toBe(1)
    await click('Redo')
    expect(ticks()).toBe(2)
  })

  test.each(from(7))('clears a draft that is saved after leaving at step %i', async step => {
    await openBoard(step)
    await enter(field('New card'), 'Ship it')
    await click('Add')
    await enter(boardMenu(), 'Ideas')
    await advance(LATENCY)

    await enter(boardMenu(), 'Launch')
    await advance(LATENCY)
    expect(titlesIn('To do')).toContain('Ship it')
    expect(field('New card').value).toBe('')
  })

  test.each(from(7))('keeps a draft for each user and board at step %i', async step => {
    await openBoard(step)
    await enter(field('New card'), 'Half a th')

    await openBoard(step)
    expect(field('New card').value).toBe('Half a th')
    await enter(boardMenu(), 'Ideas')
    await advance(LATENCY)
    expect(field('New card').value).toBe('')
    await click('Sign out')
    await signIn('admin')
    expect(field('New card').value).toBe('')
  })
})

describe("the reader's test", () => {
  createLoader(tutorialAt(8), { vitest: { afterEach, expect, test } })('src/App.test')
})
