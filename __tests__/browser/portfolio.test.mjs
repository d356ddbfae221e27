import assert from 'node:assert/strict'
import { after, before, describe, test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { serialize } from 'ionium/ssr'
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

const counted = (page, count) =>
  page.locator('.positions output', { hasText: RegExp(`^${count} `) }).waitFor()

async function searchShows(page, text) {
  await page.waitForFunction(
    text => document.querySelector('.positions input').value === text,
    text,
  )
}

/** Where the focus is in the table, and whether a user can see it there. */
const readFocus = page =>
  page.evaluate(() => {
    const focused = document.activeElement
    const { bottom, left, top } = focused.getBoundingClientRect()
    return {
      row: focused.sectionRowIndex,
      text: (focused.querySelector('b') ?? focused).textContent,
      isVisible:
        getComputedStyle(focused).outlineStyle === 'solid' &&
        [top + 2, bottom - 2].every(y => focused.contains(document.elementFromPoint(left + 8, y))),
    }
  })

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
  return readFocus(page)
}

const countTabStops = locator =>
  locator.evaluate(
    root => [...root.querySelectorAll('*')].filter(each => each.tabIndex >= 0).length,
  )

/** Runs in the page. Lists what is wider than its box. A company's name may end in an ellipsis. */
const findOverflows = () =>
  [
    ...document.querySelectorAll(
      'html, .card, .scroller, .sectors, tr:nth-child(-n + 9) td, thead th, .ticket *',
    ),
  ]
    .filter(element => element.scrollWidth > element.clientWidth + 1)
    .map(element => `${element.localName}.${element.className} ${element.textContent.slice(0, 20)}`)

const isOnScreen = locator =>
  locator.evaluate(element => {
    const { bottom, left, right, top } = element.getBoundingClientRect()
    return top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth
  })

const phone = { hasTouch: true, isMobile: true, viewport: { height: 740, width: 360 } }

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
        const moved = page.locator('tr[aria-selected="true"] [data-move]')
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
      const expected = (await companies()).filter(company => /robotics/i.test(company))

      await search.pressSequentially('ROBOTICS')
      await counted(page, expected.length)
      assert.deepEqual(await companies(), expected)

      await search.fill('no such company')
      await page.locator('.empty').waitFor()
      assert.deepEqual(await companies(), [])

      await search.clear()
      await counted(page, '1,000')
      const { rows, total } = await readScreen(page)
      assert.equal(sum(rows.map(row => toNumber(row.value))).toFixed(2), toNumber(total).toFixed(2))
    })

    pageTest('the search box shows a state that is hydrated', async page => {
      await load(page)
      await page.evaluate(part => self.$ionium.push(part), serialize({ search: 'pyxthorn' }))

      await counted(page, 1)
      assert.equal(await page.locator('.positions input').inputValue(), 'pyxthorn')
    })

    pageTest('text that is typed before the page hydrates becomes state', async page => {
      let release
      const released = new Promise(resolve => (release = resolve))
      await page.route(/\.(js|tsx)$/, route => released.then(() => route.continue()))
      await page.goto(server.url, { waitUntil: 'commit' })
      await page.locator('.positions input').fill('pyxthorn')
      await page.locator('.ticket input').fill('0')
      release()

      await counted(page, 1)
      await page.locator('.ticket p', { hasText: 'Enter a whole number' }).waitFor()
      assert.equal(await page.locator('.positions input').inputValue(), 'pyxthorn')
    })

    if (mode === 'development') {
      pageTest(
        'the search box follows an edit, a travel and an import',
        async page => {
          const panel = page.locator('ionium-inspector')
          const labelled = label => panel.locator(`[aria-label="${label}"]`)
          const click = name =>
            panel
              .locator('button', { hasText: RegExp(`^${name}`) })
              .first()
              .click()
          await load(page)
          await page.locator('.feed button').click()
          await labelled('Open the ionium Inspector').click()
          await page.locator('.positions input').fill('pyx')
          await counted(page, 25)
          const [download] = await Promise.all([page.waitForEvent('download'), click('Export')])

          await labelled('Search atoms').fill('search')
          await panel.locator('[role=option]').first().click()
          await click('Edit')
          await labelled('State as JSON').fill('"pyxthorn"')
          await page.keyboard.press('Control+Enter')
          await searchShows(page, 'pyxthorn')

          await click('Timeline')
          await panel.locator('[role=option]', { hasText: '"pyx"', hasNotText: 'pyxthorn' }).click()
          await click('Travel to')
          await searchShows(page, 'pyx')
          await click('Back to latest')
          await searchShows(page, 'pyxthorn')

          const [picker] = await Promise.all([page.waitForEvent('filechooser'), click('Import')])
          await picker.setFiles(await download.path())
          await searchShows(page, 'pyx')
          await counted(page, 25)
        },
        { viewport: { height: 900, width: 1360 } },
      )
    }

    pageTest('a key shows before the rows follow, and leaves the caret in place', async page => {
      await load(page)
      const search = page.locator('.positions input')
      const readBox = () => search.evaluate(input => [input.value, input.selectionStart])

      const atOnce = await search.evaluate(async input => {
        input.focus()
        document.execCommand('insertText', false, 'prn')
        // React commits urgent updates by the end of this task's microtasks.
        await Promise.resolve()
        return [input.value, document.querySelectorAll('tbody tr').length]
      })
      assert.deepEqual(atOnce, ['prn', 1000])

      await press(page, 'ArrowLeft', 'ArrowLeft')
      await page.keyboard.type('yxtho')
      assert.deepEqual(await readBox(), ['pyxthorn', 6])
      await counted(page, 1)
      await totalChanges(page, await readScreen(page))
      assert.deepEqual(await readBox(), ['pyxthorn', 6])
    })

    pageTest('the table is a grid with one tab stop, and keys move through it', async page => {
      const takeCalls = await countCalls(page)
      await loadWithClockStopped(page)
      assert.equal(await countTabStops(page.locator('table[role="grid"]')), 1)
      await page.locator('.positions input').focus()
      const reaches = async (key, row) => {
        const focus = await press(page, key)
        assert.deepEqual([key, focus.row, focus.isVisible], [key, row, true])
      }

      await press(page, 'Tab')
      await reaches('Home', 0)
      await takeCalls()
      await reaches('ArrowDown', 1)
      assert.equal((await takeCalls()).get('PositionRow'), 2 * callsPerRender)

      const pageSize = (await press(page, 'PageDown')).row - 1
      assert.ok(pageSize > 5 && pageSize < 15, `A page is ${pageSize} rows`)
      await reaches('End', 999)
      await reaches('ArrowDown', 999)
      await reaches('PageUp', 999 - pageSize)
      await reaches('ArrowUp', 998 - pageSize)

      const { text } = await press(page, 'Enter')
      await page.locator('aside h2', { hasText: text }).waitFor()
      assert.equal(await page.locator('tr[aria-selected="true"] b').textContent(), text)
      await press(page, 'Tab')
      assert.equal(await page.locator('.watch:focus').count(), 1)
      await reaches('Shift+Tab', 998 - pageSize)
    })

    pageTest('the table keeps its tab stop through sorting and filtering', async page => {
      await loadWithClockStopped(page)
      const search = page.locator('.positions input')
      await search.focus()

      assert.equal((await press(page, 'Tab', 'Home', 'ArrowUp')).text, 'Value')
      assert.equal((await press(page, 'ArrowLeft')).text, 'Price')
      assert.equal((await press(page, 'Home', 'Enter')).text, 'Company')
      await page.locator('th[aria-sort="ascending"]').waitFor()
      assert.deepEqual(await press(page, 'ArrowDown'), { row: 0, text: 'ALDA', isVisible: true })

      for (const [text, count, entry] of [
        ['zeph', 25, 'ZEPA'],
        ['none such', 0, 'Company'],
      ]) {
        await search.fill(text)
        await counted(page, count)
        assert.equal(await countTabStops(page.locator('table')), 1)
        const focus = await press(page, 'Tab')
        assert.deepEqual([focus.text, focus.isVisible], [entry, true])
      }
      assert.equal((await press(page, 'ArrowDown', 'PageDown')).text, 'Company')
    })

    pageTest('the focus stays on its position while prices reorder the rows', async page => {
      await loadWithClockStopped(page)
      await page.locator('tbody tr').nth(500).focus()
      const { text } = await press(page, 'ArrowDown')

      const places = new Set()
      while (places.size < 4) {
        await page.clock.runFor(TICK_MS)
        await page.evaluate(reactFinishes)
        const focus = await readFocus(page)
        assert.equal(focus.text, text)
        places.add(focus.row)
      }
    })

    pageTest('the watchlist is one tab stop', async page => {
      await loadWithClockStopped(page)
      const symbols = []
      for (const row of [1, 2, 3]) {
        await page.locator('tbody tr').nth(row).focus()
        symbols.push((await press(page, 'Enter')).text)
        await press(page, 'Tab', 'Enter')
      }
      const watchlist = page.locator('.watchlist')
      assert.equal(await countTabStops(watchlist), 1)

      await page.locator('.positions input').focus()
      assert.equal((await press(page, 'Shift+Tab', 'ArrowRight')).text, symbols[1])
      assert.equal((await press(page, 'End')).text, symbols[2])

      await page.locator('.watch').press('Enter')
      assert.equal(await watchlist.locator('button').count(), 2)
      assert.equal(await countTabStops(watchlist), 1)
    })

    pageTest('nothing overflows or is hidden, from a phone to a desktop', async page => {
      await load(page)
      await page.locator('.feed button').click()

      for (const width of [360, 600, 760, 1000, 1280]) {
        await page.setViewportSize({ height: 740, width })
        assert.deepEqual([width, await page.evaluate(findOverflows)], [width, []])
        assert.equal(await page.locator('thead button:visible').count(), 6)
      }
    })

    pageTest(
      'on a phone, a tap brings up the detail pane, where an order can be placed',
      async page => {
        await load(page)
        await page.locator('.feed button').tap()
        const symbol = await page.locator('tbody b').nth(2).textContent()
        const row = page.locator('tbody tr', { hasText: symbol })

        await row.tap()
        await page.locator('aside h2', { hasText: symbol }).waitFor()
        assert.ok(await isOnScreen(page.locator('aside')))

        for (const step of ['confirming', 'filled']) {
          await page.locator('.ticket [type="submit"]').tap()
          await page.locator(`.ticket[data-step="${step}"]`).waitFor()
          assert.deepEqual(await page.evaluate(findOverflows), [])
        }

        await page.locator('.back').tap()
        assert.ok(await isOnScreen(row))
        assert.equal((await readFocus(page)).text, symbol)
      },
      phone,
    )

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
      const first = await page.locator('tr[aria-selected="true"] th').textContent()
      const { company } = (await readScreen(page)).rows[5]
      const choose = async company => {
        await page.locator('tbody th', { hasText: company }).click()
        await pane.locator('h3', { hasText: company.replace(/^\S+ /, '') }).waitFor()
      }

      await choose(company)
      assert.match(await pane.locator('.chart').textContent(), /Loading history/)
      assert.equal(await page.locator('tr[aria-selected="true"] th').textContent(), company)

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
