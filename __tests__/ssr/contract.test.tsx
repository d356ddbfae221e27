import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import compression from 'compression'
import { Suspense } from 'react'
import { preload } from 'react-dom'
import { renderToPipeableStream } from 'react-dom/server'
import { createEcosystem } from 'ionium'
import { pipeWithState, streamWithState } from 'ionium/ssr'
import { Client, until } from './support/client.js'
import { renderToReadableStream } from './support/transports.js'

const errorPage = `<h1>Sorry</h1>${'<p>Try again later.</p>'.repeat(100)}`
const onError = () => {}

function Broken(): never {
  throw new Error('The shell is broken.')
}

function Never(): never {
  throw new Promise(() => {})
}

/** Asks a server, behind compression, for a page whose shell fails. */
async function requestBroken(onShellError: (response: ServerResponse) => void) {
  const compress = compression()
  const server = createServer((request, response) =>
    compress(request, response, () => {
      const options = { onError, onShellError: () => onShellError(response) }
      pipeWithState(
        renderToPipeableStream(<Broken />, options),
        response,
        createEcosystem({ ssr: true }),
      )
    }),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
    return [response.status, await response.text()]
  } finally {
    server.close().closeAllConnections()
  }
}

const apologise = (response: ServerResponse) =>
  response.writeHead(500, { 'Content-Type': 'text/html' }).end(errorPage)

describe('behind middleware', () => {
  test.each([
    ['at once', apologise],
    ['later', (response: ServerResponse) => setTimeout(apologise, 50, response)],
  ])('the error page that onShellError sends %s arrives', async (_, onShellError) => {
    expect(await requestBroken(onShellError)).toEqual([500, errorPage])
  })

  test('a response that nobody answers does not hang', async () => {
    await expect(requestBroken(() => {})).rejects.toThrow('fetch failed')
  })
})
;(process.env.REACT === '18' ? test.skip : test)(
  "onHeaders gets the shell's preloads",
  async () => {
    const Shell = () => (preload('/title.woff2', { as: 'font' }), (<p>Hello</p>))
    const client = new Client()
    const onHeaders = jest.fn()
    pipeWithState(
      renderToPipeableStream(<Shell />, { onHeaders }),
      client,
      createEcosystem({ ssr: true }),
    )
    await until(() => client.closed)
    expect(onHeaders.mock.calls).toEqual([[{ Link: expect.stringMatching('title.woff2') }]])
  },
)

test('streamWithState sends the page if its signal has fired after the shell was ready', async () => {
  const deadline = new AbortController()
  const { signal } = deadline
  const page = (
    <main>
      <Suspense fallback="Loading">
        <Never />
      </Suspense>
    </main>
  )
  const stream = await renderToReadableStream(page, { onError, signal })
  deadline.abort(new Error('The deadline has passed.'))

  const whole = stream.allReady.then(() => stream)
  const html = await streamWithState(whole, createEcosystem({ ssr: true }), { signal })
  expect(await new Response(html).text()).toMatch(/<main>.*Loading/s)
})
