import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import { launchChromium, openPage } from './chromium.mjs'
import { ScratchApp } from './ScratchApp.mjs'
import { buildApp, serveApp } from './vite.mjs'

const app = new ScratchApp(new URL('../../examples/portfolio', import.meta.url))
after(() => app.remove())

/** The example's page, and the Inspector in it. */
function partsOf(page) {
  const panel = page.locator('ionium-inspector')
  const total = page.locator('.summary .figure').first()
  const button = name => panel.locator('button', { hasText: RegExp(`^${name}$`) })
  const labelled = label => panel.locator(`[aria-label="${label}"]`)

  return {
    button,
    labelled,
    page,
    panel,
    total,
    box: label => panel.locator(`.box[aria-label^='${label}']`),
    counted: count =>
      page.locator('.positions output', { hasText: RegExp(`^${count} `) }).waitFor(),
    async choose(name) {
      await labelled('Search atoms').fill(name)
      await panel.locator('[role=option]').first().click()
      await panel.locator('h2', { hasText: name }).waitFor()
    },
    async edit(json) {
      await button('Edit').click()
      await labelled('State as JSON').fill(json)
      await page.keyboard.press('Control+Enter')
    },
    async pausePrices() {
      await page.locator('.feed button', { hasText: 'Pause' }).click()
      await page.locator('.feed button', { hasText: 'Resume' }).waitFor()
    },
    async priceMoves() {
      await total.filter({ hasNotText: await total.textContent() }).waitFor()
    },
  }
}

describe('the Inspector in the example, in development', () => {
  let browser, server

  before(async () => {
    server = await serveApp(app.dir, ['dev'])
    browser = await launchChromium()
  })

  after(() => Promise.all([browser?.close(), server?.stop()]))

  /** A test on a page with the panel open, which fails if that logs an error or a warning. */
  const panelTest = (title, run) =>
    test(title, { timeout: 180_000 }, async t => {
      const { page, problems } = await openPage(browser, { viewport: { height: 900, width: 1360 } })
      t.after(() => page.close())
      const parts = partsOf(page)

      await page.goto(server.url)
      await parts.labelled('Open the ionium Inspector').press('Enter')
      await page.locator('[data-move]').first().waitFor({ state: 'attached' })
      await run(parts).finally(() => assert.deepEqual(problems, []))
    })

  panelTest(
    'an atom can be found, watched and edited',
    async ({ choose, counted, edit, panel }) => {
      await choose('totals')
      const value = panel.locator('.leaf', { hasText: /^value: / })
      await value.filter({ hasNotText: await value.textContent() }).waitFor()

      await choose('search')
      await edit('"no such company"')
      await counted(0)
    },
  )

  panelTest('the graph is legible, and a node in it can be chosen', async parts => {
    const { box, button, page, panel } = parts
    await button('Graph').click()
    await box('quote ×1,000').locator('.flash').waitFor({ state: 'attached' })
    await box('position ×1,000').click()
    await box('position +').waitFor()
    assert.deepEqual(await panel.locator('.canvas').evaluate(findOverlaps), [])

    await box('position(').first().click()
    await box('quote(').waitFor()
    assert.equal(await box('search').count(), 0)
    assert.match(await panel.locator('h2').textContent(), /^position\("\w+"\)$/)

    const place = () => box('totals').locator('text').boundingBox()
    const canvas = await panel.locator('.canvas').boundingBox()
    const fitted = await place()
    await page.mouse.move(canvas.x + 10, canvas.y + 10)
    await page.mouse.down()
    await page.mouse.move(canvas.x + 50, canvas.y + 10)
    await page.mouse.up()
    await until(async () => Math.round((await place()).x - fitted.x) === 40)
    await page.mouse.wheel(0, -200)
    await until(async () => (await place()).width > fitted.width * 1.2)
  })

  panelTest('the timeline says why an ion evaluated, and the app follows a travel', async parts => {
    const { button, page, panel, pausePrices, total } = parts
    await pausePrices()
    const then = await total.textContent()
    await page.locator('.feed button', { hasText: 'Resume' }).click()
    await parts.priceMoves()
    await pausePrices()
    const now = await total.textContent()

    await button('Timeline').click()
    const rows = panel.locator('[role=option]')
    await rows.filter({ hasText: 'quote' }).first().click()
    const steps = (await panel.locator('.step').allTextContents()).join('\n')
    assert.match(steps, /^position ×\d+ because quote\("\w+"\), quote/m)
    assert.match(steps, /^positions because position\("\w+"\), position/m)
    assert.match(steps, /^totals because positions changed/m)

    await rows.filter({ hasText: 'isLive: false' }).last().click()
    assert.equal(await total.textContent(), now)
    await panel.locator('button', { hasText: 'Travel to' }).click()
    await total.filter({ hasText: then }).waitFor()
    await button('Back to latest').click()
    await total.filter({ hasText: now }).waitFor()
  })

  panelTest(
    'a snapshot can be exported and imported, and a bad file changes nothing',
    async parts => {
      const { button, counted, page, panel, total } = parts
      const pick = async buffer => {
        const [picker] = await Promise.all([
          page.waitForEvent('filechooser'),
          button('Import').click(),
        ])
        await picker.setFiles({ buffer, mimeType: 'application/json', name: 'saved.json' })
      }
      await parts.pausePrices()
      const then = await total.textContent()
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        button('Export').click(),
      ])
      const text = readFileSync(await download.path(), 'utf8')

      await page.reload()
      await parts.labelled('Open the ionium Inspector').click()
      await parts.choose('search')
      await parts.edit('"no such company"')
      await counted(0)

      await pick(Buffer.from(text.slice(0, 1000)))
      await panel.locator('[role=alert]', { hasText: 'saved.json was not imported' }).waitFor()
      assert.equal(await page.locator('.positions tbody tr').count(), 0)

      await pick(Buffer.from(`\ufeff${text}\r\n`))
      await counted('1,000')
      assert.equal(await total.textContent(), then)
    },
  )

  panelTest('styles and keys stay on their own side, in both themes', async parts => {
    const { labelled, page, panel } = parts
    const styleOf = locator =>
      locator.evaluate(element => {
        const { color, fontSize, letterSpacing } = getComputedStyle(element)
        return { color, fontSize, letterSpacing }
      })
    const title = panel.locator('header strong')
    const light = await styleOf(title)
    // The Inspector has a rule for this class too.
    assert.equal(await parts.total.evaluate(figure => getComputedStyle(figure).textAlign), 'start')

    await page.addStyleTag({
      content: '* { color: red !important; font-size: 40px !important; letter-spacing: 1px }',
    })
    assert.deepEqual(await styleOf(title), light)

    await page.emulateMedia({ colorScheme: 'dark' })
    assert.notEqual((await styleOf(title)).color, light.color)
    await page.evaluate(() => addEventListener('keydown', () => (window.heardKey = true)))
    await labelled('Switch theme').press('Enter')
    assert.deepEqual(await styleOf(title), light)
    assert.equal(await page.evaluate(() => window.heardKey), undefined)
  })

  panelTest("an edit to an ion's source shows with no reload, and state is kept", async parts => {
    const { counted, page, total } = parts
    const cents = async () => Number((await total.textContent()).replace(/\D/g, ''))
    await parts.pausePrices()
    await parts.choose('search')
    await parts.edit('"no such company"')
    await counted(0)
    await page.evaluate(() => (window.isSamePage = true))
    const before = await cents()

    app.edit('src/state/positions.ts', 'holding.shares * quote.price', '2 * $&')
    await until(async () => (await cents()) !== before)

    // Exactly double, so every quote has kept the price that the feed last gave it.
    assert.equal(await cents(), before * 2)
    assert.equal(await page.evaluate(() => window.isSamePage), true)
    assert.equal(await page.locator('.positions tbody tr').count(), 0)
    assert.equal(await page.locator('.feed button', { hasText: 'Resume' }).count(), 1)
  })
})

test("the example's production build has no devtools and no dagre", { timeout: 180_000 }, () => {
  buildApp(app.dir, ['--sourcemap'])
  const dist = join(app.dir, 'dist')
  const read = extension =>
    readdirSync(dist, { recursive: true })
      .filter(path => path.endsWith(extension))
      .map(path => readFileSync(join(dist, path), 'utf8'))
  const sources = read('.js.map').flatMap(map => JSON.parse(map).sources)

  assert.ok(sources.some(path => path.endsWith('ecosystem/Ecosystem.js')))
  assert.deepEqual(
    sources.filter(path => /devtools|dagre|graphlib|ModReporter/i.test(path)),
    [],
  )
  assert.ok(!read('.js').some(code => /ionium-inspector|rankdir/.test(code)))
})

async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    assert.ok(tries < 600, `It never came true that ${condition}`)
    await new Promise(resolve => setTimeout(resolve, 100))
  }
}

/** Runs in the page. Lists the boxes that another box or a line runs into, or their text overflows. */
function findOverlaps(canvas) {
  const points = [...canvas.querySelectorAll('.line')].flatMap(line =>
    Array.from({ length: Math.floor(line.getTotalLength()) }, (_, at) =>
      line.getPointAtLength(at).matrixTransform(line.getScreenCTM()),
    ),
  )
  const boxes = [...canvas.querySelectorAll('.box')].map(box => ({
    frame: [...box.querySelectorAll('rect:not(.flash)')].at(-1).getBoundingClientRect(),
    label: box.getAttribute('aria-label'),
    text: box.querySelector('text').getBoundingClientRect(),
  }))
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
  const holds = ({ bottom, left, right, top }, { x, y }) =>
    x > left + 2 && x < right - 2 && y > top && y < bottom

  return boxes
    .filter(
      ({ frame, text }) =>
        text.width > frame.width ||
        points.some(point => holds(frame, point)) ||
        boxes.some(other => other.frame !== frame && meet(other.frame, frame)),
    )
    .map(({ label }) => label)
}
