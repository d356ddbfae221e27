import { Writable } from 'node:stream'
import { createElement, type ReactNode } from 'react'
import { renderToPipeableStream, renderToStaticMarkup } from 'react-dom/server'
import { createEcosystem, EcosystemProvider, type Ecosystem } from 'ionium/react'
import { createStateScripts, pipeWithState, streamWithState } from 'ionium/ssr'
import { Client, until } from './support/client.js'
import { partsOf } from './support/scripts.js'
import { createShop } from './support/shop.js'
import { renderToReadableStream } from './support/transports.js'

let ecosystem: Ecosystem
let shop: ReturnType<typeof createShop>

beforeEach(() => {
  ecosystem = createEcosystem({ ssr: true })
  shop = createShop()
})

const provide = (app: ReactNode) => createElement(EcosystemProvider, { ecosystem }, app)
const isFreed = () => Object.keys(ecosystem.findAll()).length === 0
const onError = () => {}

describe('pipeWithState', () => {
  test('onShellError can answer in its place', async () => {
    const client = new Client()
    const rendering = renderToPipeableStream(provide(<shop.Aisle name="fruit" />), {
      onError,
      onShellError: () => client.end('Sorry'),
    })
    pipeWithState(rendering, client, ecosystem)
    await until(() => shop.requests.length)
    shop.requests[0].reject(new Error('Closed'))
    await until(() => client.closed)

    expect([client.html, client.writableFinished, isFreed()]).toEqual(['Sorry', true, true])
  })

  test('a client that has left already is noticed', () => {
    ecosystem.getInstance(shop.aisleAtom, ['fruit'])
    const rendering = renderToPipeableStream(provide(<shop.Shop />), { onError })
    pipeWithState(rendering, new Client().destroy(), ecosystem)

    expect(shop.requests[0].signal.aborted).toBe(true)
  })

  test('compression middleware is flushed after each part', async () => {
    const flushed: string[] = []
    const client = Object.assign(new Client(), { flush: () => void flushed.push(client.html) })
    pipeWithState(renderToPipeableStream(provide(<shop.Shop />)), client, ecosystem)
    await until(() => client.html)

    expect(flushed).toContain(client.html)
    shop.requests[0].resolve('figs')
  })

  test('a slow client holds React back, and still gets the whole page', async () => {
    const aisles = ['a', 'b', 'c', 'd']
    const waiting: (() => void)[] = []
    let html = ''
    const client = new Writable({
      highWaterMark: 1,
      write: (chunk, _, done) => void ((html += chunk), waiting.push(done)),
    })
    pipeWithState(renderToPipeableStream(provide(<shop.Shop aisles={aisles} />)), client, ecosystem)
    await until(() => html)
    for (const { aisle, resolve } of shop.requests) {
      resolve(aisle.repeat(10_000))
      for (let task = 0; task < 3; task++) await new Promise(resolve => setTimeout(resolve))
    }
    expect(client.writableLength).toBeLessThan(30_000)

    await until(() => (waiting.shift()?.(), client.closed))
    for (const aisle of aisles) expect(html).toContain(`<p>${aisle.repeat(10_000)} in EUR</p>`)
  })
})

test('cancelling a web stream aborts the promises, with no signal given to React', async () => {
  const rendering = renderToReadableStream(provide(<shop.Shop />), { onError })
  await (await streamWithState(rendering, ecosystem)).cancel()
  for (let task = 0; task < 5; task++) await new Promise(resolve => setTimeout(resolve))

  expect(shop.requests.map(({ signal }) => signal.aborted)).toEqual([true])
})

test('createStateScripts gives the props of a script when there is news, and only then', () => {
  const nextScript = createStateScripts(ecosystem, { nonce: 'n0nce' })
  ecosystem.getInstance(shop.aisleAtom, ['fruit'])
  expect(nextScript()).toBeUndefined()

  ecosystem.get(shop.currencyAtom)
  const html = renderToStaticMarkup(<script {...nextScript()} />)

  expect(html).toMatch(/^<script nonce="n0nce">/)
  expect(partsOf(html)).toEqual([{ currency: 'EUR' }])
  expect(nextScript()).toBeUndefined()
})

test('a signal that aborts after the shell lets React finish the page', async () => {
  const timeout = new AbortController()
  const { signal } = timeout
  const rendering = renderToReadableStream(provide(<shop.Shop />), { onError, signal })
  const html = new Response(await streamWithState(rendering, ecosystem, { signal })).text()
  timeout.abort()

  expect(await html).toContain('<h1>EUR</h1>')
  expect(shop.requests.map(({ signal }) => signal.aborted)).toEqual([true])
})
