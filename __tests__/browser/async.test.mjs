import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { test } from 'node:test'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { launchChromium, openPage } from './chromium.mjs'

/** With React's development build, which alone reports every mismatch. */
async function bundle(name, platform) {
  const { outputFiles } = await build({
    bundle: true,
    define: { 'process.env.NODE_ENV': '"development"' },
    entryPoints: [fileURLToPath(new URL(`shop/${name}.jsx`, import.meta.url))],
    jsx: 'automatic',
    platform,
    write: false,
  })
  return outputFiles[0].text
}

async function startShop() {
  const module = {}
  new Function('module', 'require', await bundle('server', 'node'))(
    module,
    createRequire(import.meta.url),
  )
  const client = await bundle('client', 'browser')
  const shop = { isFailing: false, requests: [] }

  shop.server = createServer(async ({ url }, response) => {
    if (url === '/') return module.exports.render(response, shop.origin)
    if (url === '/client.js') return response.end(client)
    const path = url.slice('/api/'.length)
    const count = shop.requests.push(path)
    await setTimeout(300)
    response.writeHead(shop.isFailing ? 500 : 200).end(`${path}#${count}`)
  })
  await once(shop.server.listen(0, '127.0.0.1'), 'listening')
  shop.origin = `http://127.0.0.1:${shop.server.address().port}`
  return shop
}

test('a streamed page with a dependent query hydrates, refreshes, pages and recovers', async t => {
  const shop = await startShop()
  const browser = await launchChromium()
  t.after(() => (shop.server.close().closeAllConnections(), browser.close()))
  const { page, problems } = await openPage(browser)
  const click = name => page.getByRole('button', { name }).click()

  await page.goto(shop.origin)
  await page.locator('[data-live]').waitFor()
  await page.getByText('ORDERS-USER-1#2').waitFor()
  assert.deepEqual([shop.requests, problems], [['user', 'orders-user-1'], []])

  await page.evaluate(() => {
    window.fallbacks = 0
    const count = () => (window.fallbacks += document.querySelectorAll('progress').length)
    new MutationObserver(count).observe(document.body, { childList: true, subtree: true })
  })
  await click('Refresh')
  await page.getByText('ORDERS-USER-1#3').waitFor()
  await click('Next')
  await page.getByText('ORDERS-USER-2#4').waitFor()
  assert.deepEqual([await page.evaluate(() => window.fallbacks), problems], [0, []])

  shop.isFailing = true
  await click('Next')
  await page.getByText('Retry').waitFor()
  shop.isFailing = false
  await click('Retry')
  await page.getByText('ORDERS-USER-3#6').waitFor()
  assert.deepEqual(
    problems.filter(text => !text.includes('status of 500')),
    [],
  )
})
