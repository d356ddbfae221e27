import { renderToPipeableStream } from 'react-dom/server'
import { createEcosystem } from 'ionium'
import { pipeWithState } from 'ionium/ssr'
import { Page } from './Page.jsx'

export function render(response, origin) {
  const ecosystem = createEcosystem({ context: { origin }, ssr: true })
  const rendering = renderToPipeableStream(<Page ecosystem={ecosystem} />, {
    bootstrapScripts: ['/client.js'],
  })
  pipeWithState(rendering, response.setHeader('Content-Type', 'text/html'), ecosystem)
}
