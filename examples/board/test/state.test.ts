import { createEcosystem, retryFailed, settle, wipe } from 'ionium'
import { storageAtom } from 'ionium/persist'
import { queryClientAtom } from 'ionium/query'
import { afterEach, expect, test, vi } from 'vitest'
import { ApiError } from '../shared/ApiError.ts'
import type { ColumnId } from '../shared/model.ts'
import { apiToken } from '../src/services/boardApi.ts'
import { cardsAtom } from '../src/state/cards.ts'
import { draftAtom } from '../src/state/drafts.ts'
import { editorAtom } from '../src/state/editor.ts'
import { noticeAtom } from '../src/state/notice.ts'
import { pagingAtom } from '../src/state/paging.ts'
import { savedCardsAtom } from '../src/state/queries.ts'
import { accountScope } from '../src/state/scopes.ts'
import { sessionAtom } from '../src/state/session.ts'
import { undoAtom } from '../src/state/undo.ts'
import { createFakeApi, titlesIn } from './fakeApi.ts'

const ROADMAP = ['design', 'roadmap'] as const
const DOWN = new ApiError(503, 'Down.')
const DOING = ['Redesign the settings page', 'Faster first load']

afterEach(() => wipe())

async function openRoadmap(...failures: Error[]) {
  const server = createFakeApi()
  server.failures.push(...failures)
  const records = new Map<string, string>()
  const storage = {
    getItem: (key: string) => records.get(key) ?? null,
    setItem: (key: string, text: string) => void records.set(key, text),
    removeItem: (key: string) => void records.delete(key),
  }
  const ecosystem = createEcosystem({
    overrides: [apiToken.provide(server.api), storageAtom.override(storage)],
  })
  const cards = () => ecosystem.get(cardsAtom.in(...ROADMAP))
  const stored = server.boardAt({ account: 'design', board: 'roadmap' })
  const board = {
    ecosystem,
    records,
    server,
    stored,
    draft: ecosystem.getInstance(draftAtom.in(...ROADMAP)),
    editor: ecosystem.getInstance(editorAtom.in(...ROADMAP)).exports,
    history: ecosystem.getInstance(undoAtom.in(...ROADMAP)),
    session: ecosystem.getInstance(sessionAtom.in('design')).exports,
    card: (title: string) => cards().find(card => card.title === title)!,
    notice: () => ecosystem.get(noticeAtom.in('design')),
    saved: (column: ColumnId) => titlesIn(stored.cards, column),
    shown: (column: ColumnId) => titlesIn(cards(), column),
  }
  await settle(ecosystem)
  return board
}

test('a move shows at once, and is then saved', async () => {
  const { card, ecosystem, editor, saved, shown } = await openRoadmap()
  editor.move(card('Offline mode'), 'doing', 1)
  const expected = [DOING[0], 'Offline mode', DOING[1]]
  expect([shown('doing'), saved('doing')]).toEqual([expected, DOING])
  await settle(ecosystem)
  expect([shown('doing'), saved('doing')]).toEqual([expected, expected])
})

test('of two moves, only the one that fails is taken back, and it is no step', async () => {
  const { card, ecosystem, editor, history, notice, saved, server, shown } = await openRoadmap()
  server.failures.push(DOWN)
  editor.move(card('Offline mode'), 'doing', 0)
  editor.move(card('Export to CSV'), 'doing', 0)
  await settle(ecosystem)
  expect(shown('doing')).toEqual(['Export to CSV', ...DOING])
  expect(notice()).toContain('Could not move “Offline mode”')

  await history.exports.undo()
  expect([shown('doing'), saved('doing')]).toEqual([DOING, DOING])
  expect(history.getState().canUndo).toBe(false)
})

test('an undo waits for the edit that is being saved, and a redo for the undo', async () => {
  const { card, editor, history, saved } = await openRoadmap()
  editor.remove(card(DOING[0]))
  const undone = history.exports.undo().then(() => saved('doing'))
  await history.exports.redo()
  expect([await undone, saved('doing')]).toEqual([DOING, [DOING[1]]])
})

test.each(['undo', 'redo'] as const)('a failed %s can be tried again', async step => {
  const { card, ecosystem, editor, history, saved, server, shown } = await openRoadmap()
  editor.rename(card(DOING[0]), 'Renamed')
  await (step === 'redo' ? history.exports.undo() : settle(ecosystem))
  const before = saved('doing')

  server.failures.push(DOWN)
  await history.exports[step]()
  expect([shown('doing'), saved('doing')]).toEqual([before, before])
  await history.exports[step]()
  expect(saved('doing')).not.toEqual(before)
  expect(shown('doing')).toEqual(saved('doing'))
})

test('an undo does not overwrite what was changed elsewhere', async () => {
  const { card, ecosystem, editor, history, shown, stored } = await openRoadmap()
  editor.move(card('Offline mode'), 'doing', 0)
  await settle(ecosystem)
  stored.cards = stored.cards.map(each =>
    each.id === 'todo-0' ? { ...each, title: 'Theirs' } : each,
  )

  await history.exports.undo()
  expect(shown('doing')).toEqual(['Theirs', ...DOING])
  expect(history.getState()).toEqual({ canRedo: false, canUndo: false })
})

test('a move whose answer is lost is found by a refetch', async () => {
  const { card, editor, history, server, shown } = await openRoadmap()
  const { edit } = server.api
  vi.spyOn(server.api, 'edit').mockImplementationOnce(async (...args) => {
    await edit(...args)
    throw new ApiError(undefined, 'No answer.')
  })
  editor.move(card('Offline mode'), 'doing', 0)
  await history.exports.undo()
  expect(shown('doing')).toEqual(['Offline mode', ...DOING])
})

test('paging skips and repeats nothing after moves', async () => {
  const { card, ecosystem, editor, saved, shown } = await openRoadmap()
  const { loadMore } = ecosystem.getInstance(pagingAtom.in(...ROADMAP), ['todo']).exports
  editor.move(card('Offline mode'), 'done', 0)
  editor.move(card(DOING[0]), 'todo', Infinity)
  await Promise.all([loadMore(), loadMore()])
  expect(shown('todo')).toEqual(saved('todo'))
  expect(shown('todo')[4]).toBe(DOING[0])
})

test('a card that cannot be added goes back to the draft', async () => {
  const { draft, ecosystem, editor, server } = await openRoadmap()
  server.failures.push(DOWN)
  draft.exports.write('An idea')
  editor.add()
  expect(draft.getState()).toBe('')
  await vi.waitFor(() => expect(ecosystem.get(draft)).toBe('An idea'))
})

test('retryFailed loads a board that had failed', async () => {
  const { ecosystem, shown } = await openRoadmap(DOWN)
  expect(ecosystem.get(savedCardsAtom.in(...ROADMAP)).error).toBe(DOWN)
  retryFailed(ecosystem)
  await settle(ecosystem)
  expect(shown('doing')).toEqual(DOING)
})

test('a logout leaves no atom, record or query, even when answers come after it', async () => {
  const { card, draft, ecosystem, editor, records, saved, server, session } = await openRoadmap()
  server.failures.push(DOWN)
  draft.exports.write('Will fail')
  editor.add()
  editor.move(card('Offline mode'), 'doing', 0)
  draft.exports.write('Private')
  await Promise.resolve()
  expect(records.size).toBe(1)

  session.logOut()
  accountScope.end(ecosystem, 'design')
  await vi.waitFor(() => expect(saved('doing')).toContain('Offline mode'))
  expect(Object.keys(ecosystem.findAll()).filter(id => id.includes('design'))).toEqual([])
  expect(ecosystem.get(queryClientAtom).getQueryCache().getAll()).toEqual([])
  expect(records.size).toBe(0)
})
