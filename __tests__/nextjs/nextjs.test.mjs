import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { launchChromium, openPage } from '../browser/chromium.mjs'
import { holdBack } from '../browser/holdBack.mjs'

const cwd = fileURLToPath(new URL('../../examples/nextjs', import.meta.url))
const next = join(cwd, 'node_modules/next/dist/bin/next')
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' }

async function startNext() {
  const args = [next, 'start', '-H', '127.0.0.1', '-p', '0']
  const server = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  const exit = once(server, 'exit')

  const url = await new Promise((resolve, reject) => {
    let output = ''
    server.stdout.on('data', chunk => {
      output += chunk
      if (/Ready/.test(output)) resolve(`${output.match(/http:\/\/127\.0\.0\.1:\d+/)[0]}/`)
    })
    exit.then(() => reject(new Error(`Next.js stopped before it listened:\n${output}`)), reject)
  })

  async function stop() {
    server.kill()
    await exit
  }

  return { stop, url }
}

/** React marks each element that it has hydrated with properties of its own. */
const hydrated = (page, selector) =>
  page.waitForFunction(found => Object.keys(document.querySelector(found) ?? {}).length, selector)

describe('the Next.js example', () => {
  let browser, server

  before(async () => {
    execFileSync(process.execPath, [next, 'build'], { cwd, env })
    server = await startNext()
    browser = await launchChromium()
  })

  after(() => Promise.all([browser?.close(), server?.stop()]))

  /** A test on a page of its own, which also fails if the page logs an error or a warning. */
  const pageTest = (title, run) =>
    test(title, { timeout: 180_000 }, async t => {
      const { page, problems } = await openPage(browser)
      const fetched = []
      page.on('console', message => {
        fetched.push(...(message.text().match(/(?<=departures from )\w+/) ?? []))
      })
      t.after(() => page.close())
      await run({ fetched, page, t }).finally(() => assert.deepEqual(problems, []))
    })

  test("each of several requests at once gets its own Server Component's snapshot", async () => {
    const ids = Array(10).fill(['ashmere', 'corrow']).flat()
    const load = async id => (await fetch(`${server.url}stations/${id}`)).text()

    for (const [index, html] of (await Promise.all(ids.map(load))).entries()) {
      assert.equal(html.match(/<h1>(\w+)/)[1].toLowerCase(), ids[index])
      assert.deepEqual(html.match(/(?<=departures-\W+)\w+/g), [ids[index]])
      assert.ok(html.indexOf('$ionium') < html.indexOf('<li>'))
    }
  })

  pageTest('a suspended atom streams into a live page, and is not fetched again', async context => {
    const { fetched, page, t } = context
    const network = await holdBack(server.url, /<script[^<]*\$ionium[^<]*"departures-/)
    t.after(network.stop)
    // A compressed response would hide the marker.
    await page.setExtraHTTPHeaders({ 'Accept-Encoding': 'identity' })
    await page.goto(`${network.url}stations/ashmere`, { waitUntil: 'commit' })

    await hydrated(page, 'nav button')
    await page.getByText('Travellers: 1').click()
    await page.getByText('Travellers: 2').waitFor()
    assert.equal(
      await page.locator('main').innerText(),
      'Ashmere, 2 platforms\nSeats: 1\n\nLoading departures…',
    )

    network.release()
    await hydrated(page, 'main li')
    const departures = await page.locator('li').allTextContents()
    assert.deepEqual(departures, ['09:00 to Brindlewick', '09:20 to Corrow'])
    assert.deepEqual(fetched, [])
  })

  pageTest("navigation brings new data, and keeps the browser's state", async context => {
    const { fetched, page } = context
    await page.goto(`${server.url}stations/ashmere`)
    await hydrated(page, 'main li')
    await page.getByText('Travellers: 1').click()

    await page.getByRole('link', { name: 'Corrow' }).click()
    await page.getByText('Corrow, 3 platforms').waitFor()
    await page.getByText('09:00 to Ashmere').waitFor()

    await page.getByRole('link', { name: 'Ashmere' }).click()
    await page.getByText('Ashmere, 2 platforms').waitFor()
    await page.getByText('09:20 to Corrow').waitFor()

    assert.equal(await page.locator('nav button').textContent(), 'Travellers: 2')
    assert.deepEqual(fetched, ['corrow'])
  })

  /** What is on screen: Next.js keeps the other pages in a hidden Activity. */
  async function shows(page, station, seats) {
    await page.getByRole('heading', { name: station }).waitFor()
    await page.getByRole('button', { name: `Seats: ${seats}` }).waitFor()
    assert.equal(await page.locator('nav output').textContent(), `At ${station}`)
  }

  pageTest(
    'forward, back and forward again, each page has its data and its edits',
    async ({ page }) => {
      const addSeat = () => page.getByRole('button', { name: 'Seats' }).click()
      await page.goto(`${server.url}stations/ashmere`)
      await hydrated(page, 'main li')
      await addSeat()

      await page.getByRole('link', { name: 'Corrow' }).click()
      await shows(page, 'Corrow', 1)
      await addSeat()
      await addSeat()

      await page.goBack()
      await shows(page, 'Ashmere', 2)
      await addSeat()

      await page.goForward()
      await shows(page, 'Corrow', 3)
      await page.goBack()
      await shows(page, 'Ashmere', 3)
    },
  )

  pageTest('a slow navigation that is abandoned leaves the page alone', async ({ page }) => {
    const held = []
    await page.route(/stations\/corrow/, route => void held.push(route))
    await page.goto(`${server.url}stations/ashmere`)
    await hydrated(page, 'main li')
    await page.getByRole('link', { name: 'Brindlewick' }).click()
    await shows(page, 'Brindlewick', 1)

    await page.getByRole('link', { name: 'Corrow' }).click()
    await page.getByRole('button', { name: 'Seats' }).click()
    await shows(page, 'Brindlewick', 2)

    await page.goBack()
    await shows(page, 'Ashmere', 1)
    assert.ok(held.length > 0)
    await page.unroute(/stations\/corrow/)
    await page.waitForLoadState('networkidle')
    await shows(page, 'Ashmere', 1)
  })
})
