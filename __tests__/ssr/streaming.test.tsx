import { createElement, type ReactNode } from 'react'
import { atom, createEcosystem, EcosystemProvider, type Ecosystem } from 'ionium/react'
import type { StreamOptions } from 'ionium/ssr'
import { Client, until } from './support/client.js'
import { partsOf } from './support/scripts.js'
import { createShop } from './support/shop.js'
import { transports } from './support/transports.js'

let ecosystem: Ecosystem
let shop: ReturnType<typeof createShop>

beforeEach(() => {
  ecosystem = createEcosystem({ ssr: true })
  shop = createShop()
})

const provide = (app: ReactNode) => createElement(EcosystemProvider, { ecosystem }, app)
const idsIn = (html: string) => partsOf(html).map(part => Object.keys(part))
const isFreed = () => Object.keys(ecosystem.findAll()).length === 0

describe.each(Object.entries(transports))('over %s', (_, transport) => {
  function send(app: ReactNode, options: StreamOptions = {}) {
    const client = new Client()
    transport(provide(app), ecosystem, client, options)
    return client
  }

  /** The whole page, with its one boundary answered after the shell has arrived. */
  async function load(app: ReactNode, data: unknown, options?: StreamOptions) {
    const client = send(app, options)
    await until(() => client.html)
    shop.requests[0].resolve(data)
    await until(() => client.closed)
    return client
  }

  test('the shell comes first, and each boundary follows behind its own state, once', async () => {
    const client = send(<shop.Shop aisles={['fruit', 'bread']} />)
    await until(() => client.html)
    expect(partsOf(client.html)).toEqual([{ currency: 'EUR' }])

    shop.requests[1].resolve('rye')
    await until(() => client.html.includes('rye in EUR'))
    shop.requests[0].resolve('figs')
    await until(() => client.closed)

    expect(idsIn(client.html)).toEqual([['currency'], ['aisle-["bread"]'], ['aisle-["fruit"]']])
    expect(client.html.match(/"EUR"|<h1>|"rye"|<p>rye|"figs"|<p>figs/g)!.join(' ')).toBe(
      '"EUR" <h1> "rye" <p>rye "figs" <p>figs',
    )
  })

  test('a value that changes on the server is sent again', async () => {
    const client = send(<shop.Shop />, { include: [shop.currencyAtom] })
    await until(() => client.html)
    ecosystem.getInstance(shop.currencyAtom).setState('CHF')
    shop.requests[0].resolve('figs')
    await until(() => client.closed)

    expect(partsOf(client.html)).toEqual([{ currency: 'EUR' }, { currency: 'CHF' }])
  })

  test('state never lands inside a long boundary, or splits a character', async () => {
    const data = 'é🍐'.repeat(20_000)
    const { html } = await load(<shop.Shop />, data)

    expect(html).toContain(`<p>${data} in EUR</p>`)
    expect(partsOf(html)[1]['aisle-["fruit"]'].data).toBe(data)
  })

  test('markup in a key or a value stays text', async () => {
    const markup = `</script><!--<script>\u2028'"\\\n`
    const { html } = await load(<shop.Shop aisles={[markup]} />, markup)

    expect(html).not.toContain('<!--<script>')
    expect(partsOf(html)[1][`aisle-${JSON.stringify([markup])}`].data).toBe(markup)
  })

  test('every script has the nonce', async () => {
    const { html } = await load(<shop.Shop />, 'figs', { nonce: 'a+b="' })
    const tags = html.match(/<script[^>]*>/g)!

    expect(tags.length).toBeGreaterThan(2)
    for (const tag of tags) expect(tag).toMatch(/ nonce="a\+b=&(quot|#34);"/)
  })

  test.each<[StreamOptions]>([
    [{ exclude: ['token'] }],
    [{ excludeFlags: ['server'] }],
    [{ include: ['aisle', 'currency'] }],
  ])('a server-only atom stays on the server with %j', async options => {
    ecosystem.get(atom('token', 'hunter2', { flags: ['server'] }))
    const { html } = await load(<shop.Shop />, 'figs', options)

    expect(idsIn(html)).toEqual([['currency'], ['aisle-["fruit"]']])
  })

  test("a template's dehydrate and custom types both apply", async () => {
    class Tag {}
    const types = {
      Tag: { is: (v: object) => v instanceof Tag, encode: () => 0, decode: () => 'tag' },
    }
    ecosystem.get(atom('tags', 1, { dehydrate: () => [new Tag()] }))
    const { html } = await load(<shop.Shop />, 'figs', { types })

    expect(partsOf(html, { types })[0].tags).toEqual(['tag'])
  })

  test('in a whole document, the first state ends the head', async () => {
    const page = (
      <html>
        <head>
          <script dangerouslySetInnerHTML={{ __html: '"</head>"' }} />
        </head>
        <body>
          <shop.Shop />
        </body>
      </html>
    )
    const { html } = await load(page, 'figs')

    expect(html).toMatch(/^<!DOCTYPE html><html><head>.*"<\/head>"<\/script>/)
    expect(html).toMatch(/"EUR"[^<]*<\/script><\/head><body>/)
  })

  test('the ecosystem is destroyed when the page ends', async () => {
    const client = await load(<shop.Shop />, 'figs')

    expect(client.writableEnded).toBe(true)
    expect(isFreed()).toBe(true)
  })

  test.each([
    ['after the shell', () => <shop.Shop />],
    ['before the shell', () => <shop.Aisle name="fruit" />],
  ])('a client that leaves %s aborts the promises, and none starts again', async (_, app) => {
    const client = send(app())
    await until(() => shop.requests.length)
    client.destroy()
    await until(() => shop.requests[0].signal.aborted)
    for (let task = 0; task < 5; task++) await new Promise(resolve => setTimeout(resolve))

    expect(shop.requests).toHaveLength(1)
    expect(isFreed()).toBe(true)
  })

  test('a shell that fails sends nothing, and frees the ecosystem', async () => {
    const client = send(<shop.Aisle name="fruit" />)
    await until(() => shop.requests.length)
    shop.requests[0].reject(new Error('Closed'))
    await until(() => client.closed)

    expect([client.html, client.writableEnded, isFreed()]).toEqual(['', false, true])
  })

  test('a boundary that fails sends its error without a stack', async () => {
    const client = send(<shop.Shop />)
    await until(() => client.html)
    shop.requests[0].reject(new RangeError('Closed'))
    await until(() => client.closed)

    expect(String(partsOf(client.html)[1]['aisle-["fruit"]'].error)).toBe('RangeError: Closed')
    expect(client.html.match(/\$ionium[^<]*/g)!.join()).not.toContain('streaming.test')
  })

  test('a state that cannot travel is reported, and breaks the response off', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {})
    const client = await load(<shop.Shop aisles={['fruit', 'bread']} />, { weigh() {} })

    expect(logged.mock.calls.join()).toMatch(/atom "aisle-\["fruit"\]": state.data.weigh is a f/)
    expect([client.writableEnded, shop.requests[1].signal.aborted]).toEqual([false, true])
  })

  test('onError gets an error from a cleanup, and the page is whole', async () => {
    const error = new Error('Cleanup failed')
    const errors: unknown[] = []
    jest.spyOn(ecosystem, 'destroy').mockImplementation(() => {
      throw error
    })
    const client = await load(<shop.Shop />, 'figs', { onError: each => errors.push(each) })

    expect([errors, client.writableEnded]).toEqual([[error], true])
  })
})
