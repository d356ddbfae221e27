import { randomBytes } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import type { ServerResponse } from 'node:http'
import { pipeline } from 'node:stream/promises'
import type { Connect, Plugin } from 'vite'

type App = typeof import('./src/server.tsx')

/** What Vite gives each script as its nonce, for each request to replace with its own. */
export const NONCE = 'NONCE_OF_THE_REQUEST'

const ENTRY_SCRIPT = /<script(?=[^>]* async)[^>]* src="([^"]+)"[^>]*><\/script>/

const fileUrl = (path: string) => new URL(path, import.meta.url)

async function streamPage(app: App, template: string, response: ServerResponse): Promise<void> {
  const nonce = randomBytes(16).toString('base64')
  const [tag, entry] = ENTRY_SCRIPT.exec(template)!
  const [head, tail] = template.replace(tag, '').replaceAll(NONCE, nonce).split('<!--app-->')

  const left = new AbortController()
  response.on('close', () => left.abort())
  const html = await app.render({
    // React starts the entry after the shell, so that it hydrates while the rest is on its way.
    bootstrapModules: [entry],
    nonce,
    onError: error => void (response.destroyed || console.error(error)),
    signal: left.signal,
  })

  response.setHeader('Content-Security-Policy', `script-src 'nonce-${nonce}'; base-uri 'none'`)
  response.setHeader('Content-Type', 'text/html; charset=utf-8')
  response.write(head)
  await pipeline(html, response, { end: false })
  response.end(tail)
}

function servePage(load: () => Promise<[App, template: string]>): Connect.NextHandleFunction {
  return async (request, response, next) => {
    if (request.url?.split('?')[0] !== '/') return next()
    try {
      await streamPage(...(await load()), response)
    } catch (error) {
      if (response.headersSent || response.destroyed) response.destroy()
      else next(error)
    }
  }
}

/**
 * Serves the page from the sources under `vite`, and from the build under `vite preview`.
 * Each hook returns a function so that the page comes after Vite's own checks and static files.
 */
export const serverRendering = (): Plugin => ({
  name: 'server-rendering',
  configureServer: server => () => {
    server.middlewares.use(
      servePage(async () => [
        (await server.ssrLoadModule('/src/server.tsx')) as App,
        await server.transformIndexHtml('/', await readFile(fileUrl('index.html'), 'utf8')),
      ]),
    )
  },
  configurePreviewServer: server => () => {
    server.middlewares.use(
      servePage(async () => [
        await import(fileUrl('dist/server/server.js').href),
        await readFile(fileUrl('dist/client/index.html'), 'utf8'),
      ]),
    )
  },
})
