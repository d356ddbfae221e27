import { readFile } from 'node:fs/promises'
import type { Connect, Plugin } from 'vite'

type App = typeof import('./src/server.tsx')

const fileUrl = (path: string) => new URL(path, import.meta.url)

function servePage(load: () => Promise<[App, template: string]>): Connect.NextHandleFunction {
  return async (request, response, next) => {
    if (request.url?.split('?')[0] !== '/') return next()
    try {
      const [app, template] = await load()
      const html = await app.render()
      response.setHeader('Content-Type', 'text/html; charset=utf-8')
      // Given a string, `replace` would expand any `$&` in the page's data.
      response.end(template.replace('<!--app-->', () => html))
    } catch (error) {
      next(error)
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
