import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readCards } from '../server/boards.ts'
import { createHandler } from '../server/handler.ts'

const EDITS = 'edits?account=design&board=roadmap'
const RENAME = { kind: 'rename', id: 'todo-0', title: 'Renamed' }

async function serve() {
  const dir = mkdtempSync(join(tmpdir(), 'board-'))
  const file = join(dir, 'boards.json')
  const server = createServer(createHandler(file)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.close()
    rmSync(dir, { recursive: true })
  })

  async function send(method: string, path: string, body?: unknown, type = 'application/json') {
    const response = await fetch(
      `http://127.0.0.1:${(server.address() as AddressInfo).port}/${path}`,
      {
        method,
        headers: { 'content-type': type },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      },
    )
    return { status: response.status, body: await response.json() }
  }
  return { dir, file, send }
}

test('saves an edit for its own account, and leaves no other file', async () => {
  const { dir, file, send } = await serve()
  expect((await send('POST', EDITS, RENAME)).body.before.title).toBe('Offline mode')
  const titleFor = (account: string) =>
    readCards(file, { account, board: 'roadmap' }).find(card => card.id === 'todo-0')?.title
  expect([titleFor('design'), titleFor('support')]).toEqual(['Renamed', 'Offline mode'])
  expect(readdirSync(dir)).toEqual(['boards.json'])
})

test.each([
  ['a blank title', 400, EDITS, { ...RENAME, title: ' ' }],
  ['a long title', 400, EDITS, { ...RENAME, title: 'x'.repeat(201) }],
  ['an unknown column', 400, EDITS, { kind: 'move', id: 'todo-0', column: 'later', rank: 'a0' }],
  ['a bad rank', 400, EDITS, { kind: 'move', id: 'todo-0', column: 'done', rank: 'z' }],
  ['broken JSON', 400, EDITS, '{'],
  ['no account', 400, 'edits?board=roadmap', RENAME],
  ['an unknown board', 404, 'edits?account=design&board=other', RENAME],
  ['an unknown route', 404, 'other', RENAME],
  ['a card that has gone', 409, EDITS, { ...RENAME, id: 'gone' }],
  ['a large body', 413, EDITS, { ...RENAME, title: 'x'.repeat(20_000) }],
])('answers %s with %i, and writes nothing', async (_, status, path, body) => {
  const { dir, send } = await serve()
  expect(await send('POST', path, body)).toEqual({ status, body: { error: expect.any(String) } })
  expect(readdirSync(dir)).toEqual([])
})

test('takes only JSON', async () => {
  const { send } = await serve()
  expect((await send('POST', EDITS, RENAME, 'text/plain')).status).toBe(415)
})

test.each(['', '{"format":1,"boa', '{"format":2,"boards":[]}'])(
  'does not overwrite the file %j',
  async text => {
    const { file, send } = await serve()
    writeFileSync(file, text)
    const { status, body } = await send('POST', EDITS, RENAME)
    expect([status, readFileSync(file, 'utf8')]).toEqual([500, text])
    expect(body.error).toContain(`${file} is damaged`)
  },
)

test('fails on demand, and recovers', async () => {
  const { send } = await serve()
  await send('PUT', 'conditions', { delayMs: 0, isFailing: true })
  expect((await send('GET', 'boards?account=design')).status).toBe(503)
  await send('PUT', 'conditions', { delayMs: 0, isFailing: false })
  expect((await send('GET', 'boards?account=design')).body).toHaveLength(3)
})
