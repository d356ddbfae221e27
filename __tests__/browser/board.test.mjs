import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import { launchChromium, openPage } from './chromium.mjs'
import { buildApp, serveApp } from './vite.mjs'

const dir = fileURLToPath(new URL('../../examples/board', import.meta.url))
const dataDir = mkdtempSync(join(tmpdir(), 'board-'))
process.env.BOARD_DATA = join(dataDir, 'boards.json')

const DOING = ['Redesign the settings page', 'Faster first load']
const MOVED = ['Offline mode', ...DOING]
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true }

let browser, server

const pane = (page, name = 'Roadmap') => page.getByRole('region', { name, exact: true })
const column = (page, name, board) => pane(page, board).getByRole('region', { name })
const card = (page, name) => page.getByRole('listitem', { name, exact: true })
const draft = (page, board) => pane(page, board).getByLabel('New card')
const titles = (page, name, board) => column(page, name, board).locator('.title').allTextContents()
const focused = page => page.evaluate(() => document.activeElement.ariaLabel)
const synced = page => page.getByText('Syncing…').waitFor({ state: 'hidden' })
const stored = page => page.evaluate(() => JSON.stringify(localStorage))

async function eventually(read, expected) {
  const deadline = Date.now() + 15_000
  while (!isDeepStrictEqual(await read(), expected) && Date.now() < deadline) await sleep(25)
  assert.deepEqual(await read(), expected)
}

const setConditions = conditions =>
  fetch(`${server.url}api/conditions`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ delayMs: 0, isFailing: false, ...conditions }),
  })

async function savedDoing() {
  const response = await fetch(`${server.url}api/cards?account=design&board=roadmap&column=doing`)
  return (await response.json()).cards.map(({ title }) => title)
}

async function doingBecomes(page, expected) {
  await eventually(() => titles(page, 'Doing'), expected)
  await synced(page)
  assert.deepEqual(await savedDoing(), expected)
}

async function signIn(page, account) {
  await page.getByLabel('Account').fill(account)
  await page.keyboard.press('Enter')
}

async function flip(page, label) {
  await Promise.all([page.waitForResponse('**/api/conditions*'), page.getByLabel(label).click()])
}

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

/** A test that starts signed in to fresh boards, and allows nothing in the console but failed requests. */
function scenario(title, run, options) {
  test(title, async t => {
    await setConditions({})
    rmSync(process.env.BOARD_DATA, { force: true })
    const { page, problems } = await openPage(browser, options)
    t.after(() => page.close())
    await page.goto(server.url)
    await signIn(page, 'design')
    await card(page, 'Offline mode').waitFor()
    await card(page, 'Long titles overflow').waitFor()
    page.setDefaultTimeout(15_000)
    await run(page)
    assert.deepEqual(
      problems.filter(text => !text.startsWith('Failed to load resource')),
      [],
    )
  })
}

function logoutScenario() {
  scenario('a logout leaves no draft, notice, history or cached query', async page => {
    await card(page, 'Offline mode').press('Shift+ArrowRight')
    await doingBecomes(page, MOVED)
    await draft(page).fill('A private thought')
    await page.getByLabel('Second board').selectOption('Launch')
    await card(page, 'Record a demo').waitFor()
    await setConditions({ isFailing: true })
    await card(page, 'Record a demo').press('Delete')
    await page.getByRole('alert').waitFor()
    await setConditions({})

    for (const [account, doing] of [
      ['support', DOING],
      ['design', MOVED],
    ]) {
      await page.getByRole('button', { name: 'Log out' }).click()
      await eventually(() => stored(page), '{}')
      await Promise.all([
        page.waitForRequest(`**/api/cards?account=${account}&board=roadmap*`),
        // This board was out of sight at the first logout, and its scope's ttl was running.
        page.waitForRequest(`**/api/cards?account=${account}&board=bugs*`),
        signIn(page, account),
      ])
      await eventually(() => titles(page, 'Doing'), doing)
      assert.equal(await draft(page).inputValue(), '')
      assert.equal(await page.getByLabel('Second board').inputValue(), 'bugs')
      assert.equal(await page.getByRole('alert').count(), 0)
      assert.ok(await pane(page).getByLabel('Undo', { exact: true }).isDisabled())
    }
  })
}

before(async () => void (browser = await launchChromium()))
after(async () => {
  await browser?.close()
  rmSync(dataDir, { recursive: true })
})

describe('the board, in production', () => {
  before(async () => {
    buildApp(dir)
    server = await serveApp(dir, ['preview'])
  })
  after(() => server?.stop())

  logoutScenario()

  scenario('Retry recovers the list of boards, and one board beside a working one', async page => {
    const retry = page.getByRole('button', { name: 'Retry' })
    await flip(page, 'Failing')
    await page.getByLabel('Second board').selectOption('Launch')
    await page.getByText('Could not load Launch').waitFor()
    assert.deepEqual(await titles(page, 'Doing'), DOING)
    await flip(page, 'Failing')
    await retry.click()
    await card(page, 'Record a demo').waitFor()

    await flip(page, 'Failing')
    await page.reload()
    await page.getByText('Could not load your boards').waitFor()
    await Promise.all([page.waitForResponse('**/api/boards*'), retry.press('Enter')])
    await page.getByText('The server is set to fail.').waitFor()
    await flip(page, 'Failing')
    await retry.press('Enter')
    await doingBecomes(page, DOING)
  })

  scenario('the keyboard reaches, moves, renames and deletes a card', async page => {
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    for (let tabs = 0; tabs < 15 && (await focused(page)) !== 'Offline mode'; tabs++)
      await press('Tab')
    await press('ArrowDown', 'Shift+ArrowRight', 'Shift+ArrowDown')
    await doingBecomes(page, [...DOING, 'Export to CSV'])
    assert.equal(await focused(page), 'Export to CSV')

    await press('Enter', 'x', 'Escape')
    assert.equal(await focused(page), 'Export to CSV')
    await press('Enter', 'y', 'Enter')
    await doingBecomes(page, [...DOING, 'y'])
    await press('Delete')
    await doingBecomes(page, DOING)
    assert.equal(await focused(page), DOING[1])
  })

  scenario('a move shows at once, and a failure takes it back, with the focus', async page => {
    await flip(page, 'Slow')
    await flip(page, 'Failing')
    await card(page, 'Offline mode').press('Shift+ArrowRight')
    assert.deepEqual(await titles(page, 'Doing'), MOVED)
    assert.match(await page.getByRole('alert').textContent(), /Could not move “Offline mode”/)
    assert.deepEqual(await titles(page, 'Doing'), DOING)
    assert.equal(await focused(page), 'Offline mode')
    assert.ok(await pane(page).getByLabel('Undo', { exact: true }).isDisabled())
    await page.getByLabel('Dismiss').click()
    await page.getByRole('alert').waitFor({ state: 'hidden' })
  })

  scenario('each undo and redo key reaches the server, except in a field', async page => {
    await card(page, 'Offline mode').press('Shift+ArrowRight')
    for (const [undo, redo] of [
      ['Control+z', 'Control+Shift+Z'],
      ['Meta+z', 'Meta+Shift+Z'],
      ['Control+z', 'Control+y'],
    ]) {
      await page.keyboard.press(undo)
      await doingBecomes(page, DOING)
      await page.keyboard.press(redo)
      await doingBecomes(page, MOVED)
      assert.equal(await focused(page), 'Offline mode')
    }
    await draft(page).pressSequentially('a')
    await page.keyboard.press('Control+z')
    assert.equal(await draft(page).inputValue(), '')
    await doingBecomes(page, MOVED)
  })

  scenario('an undo that fails is taken back, and can be tried again', async page => {
    await card(page, 'Offline mode').press('Shift+ArrowRight')
    await doingBecomes(page, MOVED)
    await setConditions({ isFailing: true })
    await page.keyboard.press('Control+z')
    await page.getByText('Could not undo').waitFor()
    await setConditions({})
    await doingBecomes(page, MOVED)
    await pane(page).getByLabel('Undo', { exact: true }).click()
    await doingBecomes(page, DOING)
  })

  scenario('each board has its own history, which outlasts a look at another', async page => {
    await card(page, 'Offline mode').press('Shift+ArrowRight')
    await doingBecomes(page, MOVED)
    await card(page, 'Upload stalls at 99%').press('Delete')
    await page.keyboard.press('Control+z')
    await card(page, 'Upload stalls at 99%').waitFor()
    await doingBecomes(page, MOVED)

    await page.getByLabel('First board').selectOption('Launch')
    await card(page, 'Record a demo').waitFor()
    await page.getByLabel('First board').selectOption('Roadmap')
    await pane(page).getByLabel('Undo', { exact: true }).click()
    await doingBecomes(page, DOING)
  })

  scenario('a column loads page by page, and a page that fails loses nothing', async page => {
    const more = pane(page).getByRole('button', { name: 'Show more' })
    const count = async () => (await titles(page, 'To do')).length
    await setConditions({ isFailing: true })
    await more.click()
    await page.getByText('Could not load more cards').waitFor()
    assert.equal(await count(), 5)
    await setConditions({})
    for (const expected of [10, 12]) {
      await more.press('Enter')
      await eventually(count, expected)
    }
    assert.equal(await more.count(), 0)
    assert.equal(await focused(page), 'Public links')
  })

  scenario('a draft outlives a reload, and becomes a card whose text stays text', async page => {
    const text = '<b>Bold</b> & "quoted"'
    await draft(page).fill(text)
    await page.reload()
    assert.equal(await draft(page).inputValue(), text)
    assert.equal(await draft(page, 'Bugs').inputValue(), '')
    await draft(page).press('Enter')
    await synced(page)
    await page.reload()
    await eventually(async () => (await titles(page, 'To do'))[0], text)
    assert.equal(await draft(page).inputValue(), '')
  })

  scenario('a mouse drags a card, and Escape cancels', async page => {
    async function dragBetween() {
      const { x, y } = await centreOf(card(page, DOING[1]))
      await card(page, 'Offline mode').hover()
      await page.mouse.down()
      await page.mouse.move(x, y - 15, { steps: 3 })
    }
    await dragBetween()
    await page.keyboard.press('Escape')
    await page.mouse.up()
    await doingBecomes(page, DOING)
    await dragBetween()
    await page.mouse.up()
    await doingBecomes(page, [DOING[0], 'Offline mode', DOING[1]])
  })

  scenario(
    'a phone fits a long word, and a finger drags a card by its grip',
    async page => {
      await draft(page, 'Bugs').fill('x'.repeat(200))
      await page.keyboard.press('Enter')
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360)
      await page.evaluate(() => scrollTo(0, 150))

      const cdp = await page.context().newCDPSession(page)
      const touch = (type, ...touchPoints) =>
        cdp.send('Input.dispatchTouchEvent', { type, touchPoints })
      await touch('touchStart', await centreOf(card(page, 'Offline mode').locator('.grip')))
      await touch('touchMove', await centreOf(column(page, 'Doing').getByRole('heading')))
      await touch('touchEnd')
      await doingBecomes(page, MOVED)
    },
    PHONE,
  )

  test('a damaged data file stops the server with a clear error, and is kept', () => {
    const file = join(dataDir, 'damaged.json')
    writeFileSync(file, '{"format":')
    const { status, stderr } = spawnSync(
      process.execPath,
      ['node_modules/vite/bin/vite.js', 'preview', '--port', '0'],
      {
        cwd: dir,
        encoding: 'utf8',
        env: { ...process.env, BOARD_DATA: file },
        timeout: 60_000,
      },
    )
    assert.equal(status, 1)
    assert.match(stderr, /damaged\.json is damaged/)
    assert.equal(readFileSync(file, 'utf8'), '{"format":')
  })
})

// StrictMode replays effects, and ionium and React warn, only here.
describe('the board, in development', () => {
  before(async () => void (server = await serveApp(dir, ['dev'])))
  after(() => server?.stop())

  logoutScenario()
})
