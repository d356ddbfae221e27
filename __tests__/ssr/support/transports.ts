import type { Writable } from 'node:stream'
import type { ReactNode } from 'react'
import * as server from 'react-dom/server'
import type { Ecosystem } from 'ionium'
import { pipeWithState, streamWithState, type StreamOptions } from 'ionium/ssr'

type Transport = (
  app: ReactNode,
  ecosystem: Ecosystem,
  to: Writable,
  options: StreamOptions,
) => void

/** On Node, React 18 has it only in its browser build. */
export const renderToReadableStream: typeof server.renderToReadableStream =
  server.renderToReadableStream ??
  jest.requireActual('react-dom/server.browser').renderToReadableStream

const onError = () => {}

/** Both ways to send a page, behind one signature. */
export const transports: Record<string, Transport> = {
  'a Node stream'(app, ecosystem, to, options) {
    const rendering = server.renderToPipeableStream(app, { nonce: options.nonce, onError })
    pipeWithState(rendering, to, ecosystem, options)
  },

  'a web stream'(app, ecosystem, to, options) {
    const left = new AbortController()
    const { signal } = left
    to.on('close', () => left.abort())

    async function send() {
      const rendering = renderToReadableStream(app, { nonce: options.nonce, onError, signal })
      const html = await streamWithState(rendering, ecosystem, { ...options, signal })
      await html.pipeTo(new WritableStream({ write: chunk => void to.write(chunk) }), { signal })
      to.end()
    }
    send().catch(() => to.destroy())
  },
}

// React 18 objects to both of its renderers using one context in one process, as only tests do.
beforeEach(() => {
  const log = console.error
  jest.spyOn(console, 'error').mockImplementation((...args) => {
    if (!/multiple renderers/.test(args[0])) log(...args)
  })
})
