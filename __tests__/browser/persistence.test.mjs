import assert from 'node:assert/strict'
import { after, before, describe, test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { launchChromium, openPage } from './chromium.mjs'
import { serveApp } from './vite.mjs'

const dir = fileURLToPath(new URL('../../examples/portfolio', import.meta.url))
const backgrounds = { Dark: 'rgb(12, 15, 22)', Light: 'rgb(244, 245, 248)' }

const themeButton = (page, label) => page.locator('.themes button', { hasText: label })
const stored = page => page.evaluate(() => ({ ...localStorage }))

/** Waits for the page to hydrate, and stops the prices, which would only slow the test down. */
async function hydrated(page) {
  await page.locator('[data-move]').first().waitFor({ state: 'attached' })
  await page.locator('.feed button').click()
}

/** Stars or unstars the position in a row, and returns its symbol. */
async function toggleRow(page, index) {
  const cell = page.locator('tbody b').nth(index)
  const symbol = await cell.textContent()
  await cell.click()
  await page.locator(`[aria-label="Watch ${symbol}"]`).click()
  return symbol
}

async function shows(page, { symbols, theme }) {
  await page.bringToFront()
  await themeButton(page, theme).and(page.locator('[aria-pressed="true"]')).waitFor()
  await page.waitForFunction(
    ([symbols, background]) =>
      [...document.querySelectorAll('.watchlist b')].map(b => b.textContent).join() === symbols &&
      getComputedStyle(document.body).backgroundColor === background,
    [symbols.join(), backgrounds[theme] ?? backgrounds.Light],
  )
}

// React reports every kind of hydration mismatch only in development.
describe("the portfolio's watchlist and theme", () => {
  let browser, server

  before(async () => {
    server = await serveApp(dir, ['dev'])
    browser = await launchChromium()
  })

  after(() => Promise.all([browser?.close(), server?.stop()]))

  /** A test whose tabs share a storage. It fails on any error or warning that it does not take. */
  const tabsTest = (title, run) =>
    test(title, { timeout: 180_000 }, async t => {
      const context = await browser.newContext({ colorScheme: 'light' })
      const logs = []
      t.after(() => context.close())

      await run(async () => {
        const { page, problems } = await openPage(context)
        logs.push(problems)
        await page.goto(server.url)
        await hydrated(page)
        return { page, problems }
      })
      assert.deepEqual(logs.flat(), [])
    })

  tabsTest('survive a reload, which hydrates in place', async openTab => {
    const { page } = await openTab()
    assert.deepEqual(await stored(page), {})

    const symbols = [await toggleRow(page, 3), await toggleRow(page, 0)]
    await themeButton(page, 'Dark').click()
    const records = await stored(page)
    await page.addInitScript(() => {
      // The first of each is the server's, since React cannot make one before it has hydrated.
      new MutationObserver(() => {
        window.serverSwitch ??= document.querySelector('.themes')
        window.serverList ??= document.querySelector('.watchlist')
      }).observe(document, { childList: true, subtree: true })
    })
    await page.reload()
    await hydrated(page)

    await shows(page, { symbols, theme: 'Dark' })
    assert.ok(await page.evaluate(() => window.serverSwitch.isConnected))
    assert.ok(await page.evaluate(() => window.serverList.isConnected))
    assert.deepEqual(await stored(page), records)
  })

  tabsTest('follow between two tabs, in both directions and through a clear', async openTab => {
    const { page: first } = await openTab()
    const { page: second } = await openTab()

    const one = await toggleRow(second, 2)
    await themeButton(second, 'Dark').click()
    await shows(first, { symbols: [one], theme: 'Dark' })

    await first.locator('.watchlist button').click()
    await first.locator(`[aria-label="Watch ${one}"]`).click()
    await themeButton(first, 'Light').click()
    await shows(second, { symbols: [], theme: 'Light' })

    const two = await toggleRow(second, 4)
    await shows(first, { symbols: [two], theme: 'Light' })
    await second.evaluate(() => localStorage.clear())
    await shows(first, { symbols: [], theme: 'Auto' })
    assert.deepEqual(await stored(first), {})
  })

  tabsTest('lose nothing to a full localStorage', async openTab => {
    const { page, problems } = await openTab()
    const one = await toggleRow(page, 1)
    const { watchlist } = await stored(page)
    await page.evaluate(() => {
      let filler = ''
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem('filler', filler + 'x'.repeat(size))
          filler = localStorage.getItem('filler')
        } catch {
          // Too much. Half of it may fit.
        }
      }
    })

    const two = await toggleRow(page, 2)
    await shows(page, { symbols: [one, two], theme: 'Auto' })
    assert.equal(await page.evaluate(() => localStorage.getItem('watchlist')), watchlist)
    assert.match(problems.splice(0).join(), /"watchlist" could not be saved.*quota/s)

    // The write that failed is made when the page hides.
    await page.evaluate(() => localStorage.removeItem('filler'))
    await page.reload()
    await shows(page, { symbols: [one, two], theme: 'Auto' })
  })
})
