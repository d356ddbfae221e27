import assert from 'node:assert/strict'
import { after, before, describe, test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { launchChromium, openPage } from './chromium.mjs'
import { countCalls } from './countCalls.mjs'
import { holdBack } from './holdBack.mjs'
import { buildApp, serveApp } from './vite.mjs'

const dir = fileURLToPath(new URL('../../examples/portfolio', import.meta.url))
const TICK_MS = 500

const modes = [
  // React reports every kind of hydration mismatch only here. StrictMode renders twice.
  { mode: 'development', command: 'dev', callsPerRender: 2 },
  { mode: 'production', command: 'preview', callsPerRender: 1 },
]

const toNumber = text => Number(text.replace(/[^\d.-]/g, ''))
const sum = numbers => numbers.reduce((total, number) => total + number, 0)

/** Reads the rows and the totals in one task, so that no tick comes between them. */
const readScreen = page =>
  page.evaluate(() => ({
    total: document.querySelector('.summary .figure').textContent,
    rows: [...document.querySelectorAll('tbody tr')].map(row => {
      const [company, , price, value] = [...row.cells].map(cell => cell.textContent)
      return { company, price, value }
    }),
  }))

/**
 * Runs in the page. React's scheduler posts messages, which the test's clock does not stop, and a
 * render for a tick does not yield, so it and its effects are done within a few of them.
 */
async function reactFinishes() {
  const { port1, port2 } = new MessageChannel()
  for (let turn = 0; turn < 20; turn++) {
    await new Promise(resolve => {
      port1.onmessage = resolve
      port2.postMessage(null)
    })
  }
}

async function totalChanges(page, { total }) {
  await page.locator('.summary .figure').first().filter({ hasNotText: total }).waitFor()
}

async function sortBy(page, label, direction) {
  await page.locator('thead button', { hasText: label }).click()
  await page.locator(`th[aria-sort="${direction}"]`, { hasText: label }).waitFor()
}

for (const { callsPerRender, command, mode } of modes) {
  describe(`the portfolio example in ${mode}`, () => {
    let browser, server

    before(async () => {
      // Unminified, so that calls can be counted by a component's name.
      if (mode === 'production') buildApp(dir, ['--minify', 'false'])
      server = await serveApp(dir, [command])
      browser = await launchChromium()
    })

    after(() => Promise.all([browser?.close(), server?.stop()]))

    /** A test on a page of its own, which also fails if the page logs an error or a warning. */
    const pageTest = (title, run, options) =>
      test(title, { timeout: 180_000 }, async t => {
        const { page, problems } = await openPage(browser, options)
        t.after(() => page.close())
        await run(page, t, problems).finally(() => assert.deepEqual(problems, []))
      })

    /** A price that has moved is the sign that the page has hydrated. */
    async function load(page) {
      await page.goto(server.url)
      await page.locator('[data-move]').first().waitFor({ state: 'attached' })
    }

    /** From here on, time passes in the page only when the test moves its clock. */
    async function loadWithClockStopped(page) {
      await page.clock.install({ time: 0 })
      await load(page)
      await page.clock.pauseAt('1970-01-02')
      await page.evaluate(reactFinishes)
    }

    pageTest(
      'the server renders the whole page, and listens on loopback',
      async page => {
        await page.goto(server.url)

        assert.equal(new URL(server.url).hostname, '127.0.0.1')
        assert.equal(await page.locator('tbody tr').count(), 1000)
        assert.match(await page.locator('header').textContent(), /Simulated prices/)
        assert.match(await page.locator('figcaption').textContent(), /in 90 days/)
      },
      { javaScriptEnabled: false },
    )

    pageTest('only scripts with the nonce of the request may run', async (page, _, problems) => {
      const policyOf = async () =>
        (await page.goto(server.url)).headers()['content-security-policy']
      const [first, second] = [await policyOf(), await policyOf()]
      assert.match(first, /^script-src 'nonce-[\w+/=]{24}';/)
      assert.notEqual(first, second)
      assert.deepEqual(problems, [])

      const refusal = page.waitForEvent('console', message => message.type() === 'error')
      await page.evaluate(() => {
        const script = Object.assign(document.createElement('script'), { text: 'self.ran = true' })
        document.body.append(script)
      })
      await refusal
      assert.equal(await page.evaluate(() => self.ran), undefined)
      assert.match(problems.pop(), /Content Security Policy/)
    })

    pageTest(
      'the shell comes alive first, and the chart follows with its state',
      async (page, t) => {
        const network = await holdBack(server.url, /<script[^<]*\$ionium[^<]*"history-/)
        t.after(network.stop)
        const takeCalls = await countCalls(page)
        await page.addInitScript(() => {
          // The parser adds elements one by one, so each is seen before React can replace it.
          window.fromServer = new Set()
          new MutationObserver(records => {
            for (const node of records.flatMap(record => [...record.addedNodes])) {
              if (node.matches?.('tr, figure') && !Object.keys(node).length)
                window.fromServer.add(node)
            }
          }).observe(document, { childList: true, subtree: true })
        })
        await page.clock.install()
        await page.goto(network.url, { waitUntil: 'commit' })

        // The chart shows this price too, so the shell writes an atom that the boundary has read.
        const moved = page.locator('tr[aria-current="true"] [data-move]')
        await page.locator('[data-move]').first().waitFor({ state: 'attached' })
        while ((await moved.count()) === 0) await page.clock.runFor(TICK_MS * 4)
        assert.match(await page.locator('aside .chart').textContent(), /Loading history/)
        assert.equal(await page.evaluate(() => document.readyState), 'loading')

        network.release()
        await page.locator('aside figure').waitFor()
        const calls = new Map()
        while (!calls.get('HistoryChart')) {
          await takeCalls(calls)
          await totalChanges(page, await readScreen(page))
        }
        await takeCalls(calls)

        const kept = await page.evaluate(
          () => [...window.fromServer].filter(node => node.isConnected).length,
        )
        assert.equal(kept, 1002)
        assert.equal(calls.get('fetchHoldings'), 0)
        assert.equal(calls.get('fetchHistory'), 0)
      },
    )

    pageTest('its components are built with React Compiler', async page => {
      const takeCalls = await countCalls(page)
      await load(page)

      const calls = await takeCalls()
      assert.ok(calls.get('useMemoCache') >= calls.get('PositionRow'))
    })

    pageTest('prices move, and the total is always the sum of the rows', async page => {
      await load(page)
      for (let tick = 0; tick < 3; tick++) {
        const screen = await readScreen(page)
        const values = screen.rows.map(({ value }) => toNumber(value))
        assert.equal(sum(values).toFixed(2), toNumber(screen.total).toFixed(2))
        await totalChanges(page, screen)
      }
    })

    pageTest('a tick re-renders only the rows that it changed', async page => {
      const takeCalls = await countCalls(page)
      await loadWithClockStopped(page)

      async function tick() {
        const old = await readScreen(page)
        await takeCalls()
        await page.clock.runFor(TICK_MS)
        await page.evaluate(reactFinishes)
        const calls = await takeCalls()
        const oldPrices = new Map(old.rows.map(row => [row.company, row.price]))
        const { rows } = await readScreen(page)
        const changed = rows.filter(row => row.price !== oldPrices.get(row.company)).length
        assert.ok(changed > 0 && changed < 200, `${changed} prices changed`)
        return { changed, renders: name => (calls.get(name) ?? 0) / callsPerRender }
      }

      const byValue = await tick()
      assert.equal(byValue.renders('PositionRow'), byValue.changed)
      assert.equal(byValue.renders('Summary'), 1)

      await sortBy(page, 'Company', 'ascending')
      const byName = await tick()
      assert.equal(byName.renders('PositionRow'), byName.changed)
      assert.equal(byName.renders('PositionTable'), 0)
    })

    pageTest('the search narrows the rows while prices move', async page => {
      await load(page)
      const search = page.locator('input[type="search"]')
      const companies = async () => (await readScreen(page)).rows.map(row => row.company).sort()
      const counted = count => page.locator('output', { hasText: RegExp(`^${count} `) }).waitFor()
      const expected = (await companies()).filter(company => /robotics/i.test(company))

      await search.pressSequentially('ROBOTICS')
      await counted(expected.length)
      assert.deepEqual(await companies(), expected)

      await search.fill('no such company')
      await page.locator('.empty').waitFor()
      assert.deepEqual(await companies(), [])

      await search.clear()
      await counted('1,000')
      const { rows, total } = await readScreen(page)
      assert.equal(sum(rows.map(row => toNumber(row.value))).toFixed(2), toNumber(total).toFixed(2))
    })

    pageTest('a column sorts both ways, and stays sorted as prices move', async page => {
      await load(page)

      for (const direction of ['descending', 'ascending']) {
        await sortBy(page, 'Price', direction)
        await totalChanges(page, await readScreen(page))
        const prices = (await readScreen(page)).rows.map(row => toNumber(row.price))
        const sign = direction === 'ascending' ? 1 : -1
        assert.deepEqual(
          prices,
          prices.toSorted((a, b) => sign * (a - b)),
        )
      }
    })

    pageTest('the detail pane suspends on a new history, and remembers an old one', async page => {
      await loadWithClockStopped(page)
      const pane = page.locator('aside')
      const first = await page.locator('tr[aria-current="true"] th').textContent()
      const { company } = (await readScreen(page)).rows[5]
      const choose = async company => {
        await page.locator('tbody th', { hasText: company }).click()
        await pane.locator('h3', { hasText: company.replace(/^\S+ /, '') }).waitFor()
      }

      await choose(company)
      assert.match(await pane.locator('.chart').textContent(), /Loading history/)
      assert.equal(await page.locator('tr[aria-current="true"] th').textContent(), company)

      // One step for the history to load, and one for the delay before React reveals it.
      for (let step = 0; step < 2; step++) {
        await page.clock.runFor(1000)
        await page.evaluate(reactFinishes)
      }
      await pane.locator('figure').waitFor()

      await choose(first)
      assert.match(await pane.locator('.chart').textContent(), /in 90 days/)
    })
  })
}
