import { createEcosystem, type AnyAtomTemplate } from 'ionium'
import { EcosystemProvider } from 'ionium/react'
import { streamWithState } from 'ionium/ssr'
import { renderToReadableStream, type RenderToReadableStreamOptions } from 'react-dom/server'
import { App } from './components/App.tsx'
import { historyAtom } from './state/detail.ts'
import { holdingsAtom, quoteAtom } from './state/positions.ts'

/** Resolves when the shell is ready. The chart follows in the same stream, behind its state. */
export function render(
  options: RenderToReadableStreamOptions & { nonce?: string },
  overrides: AnyAtomTemplate[] = [],
): Promise<ReadableStream<Uint8Array>> {
  // One ecosystem a request, so requests share nothing. No effect runs under `ssr`.
  const ecosystem = createEcosystem({ ssr: true, overrides })
  const app = (
    <EcosystemProvider ecosystem={ecosystem}>
      <App />
    </EcosystemProvider>
  )

  return streamWithState(renderToReadableStream(app, options), ecosystem, {
    // Fetched data travels, and so do the quotes, which may have moved by the time that the chart
    // hydrates. The browser derives the rest again.
    include: [holdingsAtom, historyAtom, quoteAtom],
    nonce: options.nonce,
  })
}
