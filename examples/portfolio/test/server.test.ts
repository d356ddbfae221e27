import { runInNewContext } from 'node:vm'
import { createEcosystem, settle } from 'ionium'
import { deserialize } from 'ionium/ssr'
import { expect, onTestFinished, test, vi } from 'vitest'
import { render } from '../src/server.tsx'
import { historyAtom } from '../src/state/detail.ts'
import { totalsAtom } from '../src/state/positions.ts'
import { searchAtom } from '../src/state/view.ts'
import { fakeServices, holdings } from './fakeServices.ts'

const renderAccount = async (...account: Parameters<typeof fakeServices>) =>
  new Response(await render({ onError() {} }, fakeServices(...account).overrides)).text()

/** Runs the page's state scripts, as a browser would, and merges what they deliver. */
function readSnapshot(html: string) {
  const page = { document: { currentScript: { remove() {} } }, self: { $ionium: [] } }
  for (const [, code] of html.matchAll(/<script>(.*?)<\/script>/gs)) {
    if (code.includes('$ionium')) runInNewContext(code, page)
  }
  return Object.assign({}, ...page.self.$ionium.map(text => deserialize(text)))
}

test('the page arrives with its positions, totals and chart', async () => {
  const html = await renderAccount()

  expect(html).toContain('Corvvane Solar</th>')
  expect(html).toContain('$38.00')
  expect(html).toContain('+12.50% in 3 days')
})

test('the search box arrives with the state of its atom', async () => {
  const overrides = [...fakeServices().overrides, searchAtom.override('solar')]
  const html = await new Response(await render({}, overrides)).text()

  expect(html).toMatch(/<input type="search"[^>]* value="solar"/)
})

test('the snapshot restores the portfolio without asking the account again', async () => {
  const account = { fetchHistory: vi.fn(), fetchHoldings: vi.fn() }
  const ecosystem = createEcosystem({ overrides: fakeServices(account).overrides })
  onTestFinished(() => ecosystem.destroy())

  ecosystem.hydrate(readSnapshot(await renderAccount()))

  expect(ecosystem.get(totalsAtom).value).toBe(3800)
  expect(ecosystem.get(historyAtom, ['BEXK']).data).toEqual([80, 85, 90])
  await settle(ecosystem)
  expect(account.fetchHoldings).not.toHaveBeenCalled()
  expect(account.fetchHistory).not.toHaveBeenCalled()
})

test('markup in the data stays text', async () => {
  const name = '</script><!--<script>\u2028'
  const html = await renderAccount({ fetchHoldings: async () => [{ ...holdings[0], name }] })

  expect(html).not.toContain('<!--<script>')
  expect(readSnapshot(html).holdings.data[0].name).toBe(name)
})

test('requests that overlap share nothing', async () => {
  const pages = await Promise.all(
    holdings.map(holding => renderAccount({ fetchHoldings: async () => [holding] })),
  )

  const shown = pages.map(html => holdings.filter(({ name }) => html.includes(name)))
  expect(shown).toEqual(holdings.map(holding => [holding]))
})

test('an empty account renders, and one that fails to load does not', async () => {
  const outage = new Error('The account service is down')

  expect(await renderAccount({ fetchHoldings: async () => [] })).toContain('$0.00')
  await expect(renderAccount({ fetchHoldings: () => Promise.reject(outage) })).rejects.toBe(outage)
})
