import assert from 'node:assert/strict'
import { after, before, test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { launchChromium, openPage } from './chromium.mjs'
import { serveApp } from './vite.mjs'

const dir = fileURLToPath(new URL('../../examples/portfolio', import.meta.url))
let browser, server

before(async () => {
  server = await serveApp(dir, ['dev'])
  browser = await launchChromium()
})

after(() => Promise.all([browser?.close(), server?.stop()]))

/** A test on a hydrated page with its prices paused, which also fails if the page logs a problem. */
const ticketTest = (title, run) =>
  test(title, { timeout: 180_000 }, async t => {
    const { page, problems } = await openPage(browser)
    t.after(() => page.close())
    await page.goto(server.url)
    await page.locator('[data-move]').first().waitFor({ state: 'attached' })
    await page.locator('.feed button', { hasText: 'Pause' }).click()

    const ticket = page.locator('.ticket')
    await run({
      ticket,
      press: label => ticket.locator('button', { hasText: label }).click(),
      reaches: step => page.locator(`.ticket[data-step="${step}"]`).waitFor(),
      /** The shares held, in the table and in the detail pane. */
      async held() {
        const cells = ['tr[aria-selected="true"] td', '.detail dd']
        const texts = await Promise.all(cells.map(cell => page.locator(cell).first().textContent()))
        return texts.map(text => Number(text.replaceAll(',', '')))
      },
    }).finally(() => assert.deepEqual(problems, []))
  })

ticketTest('an order is placed, and its shares join the position', async controls => {
  const { held, press, reaches, ticket } = controls
  const [shares] = await held()

  await ticket.locator('input').fill('25')
  await press('Review order')
  await reaches('confirming')
  assert.match(await ticket.textContent(), /Buy 25 [A-Z]{4}\?/)

  await press('Place order')
  await reaches('filled')
  assert.match(await ticket.textContent(), /Bought 25 [A-Z]{4}/)
  assert.deepEqual(await held(), [shares + 25, shares + 25])
})

ticketTest('a refused order says why, and can be corrected', async controls => {
  const { held, press, reaches, ticket } = controls
  const shares = await held()

  await press('Sell')
  await ticket.locator('input').fill('9000')
  await ticket.locator('input').press('Enter')
  await ticket.getByText('more shares than you hold').waitFor()

  await press('Buy')
  await press('Review order')
  await press('Place order')
  await reaches('rejected')
  assert.match(await ticket.textContent(), /no order above \$100,000/)
  assert.deepEqual(await held(), shares)

  await press('Edit order')
  assert.equal(await ticket.locator('input').inputValue(), '9000')
})
