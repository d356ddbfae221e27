import { createEcosystem, settle, type AnyAtomTemplate } from 'ionium'
import { EcosystemProvider } from 'ionium/react'
import { renderToString } from 'react-dom/server'
import { App } from './components/App.tsx'
import { historyAtom, selectedAtom } from './state/detail.ts'
import { holdingsAtom } from './state/positions.ts'

/** Renders the app, followed by the state that the browser needs to take over from it. */
export async function render(overrides: AnyAtomTemplate[] = []): Promise<string> {
  // One ecosystem a request, so requests share nothing. No effect runs under `ssr`.
  const ecosystem = createEcosystem({ ssr: true, overrides })
  try {
    ecosystem.getInstance(holdingsAtom)
    await settle(ecosystem)
    const selected = ecosystem.get(selectedAtom)
    if (selected) ecosystem.getInstance(historyAtom, [selected])
    await settle(ecosystem)

    const html = renderToString(
      <EcosystemProvider ecosystem={ecosystem}>
        <App />
      </EcosystemProvider>,
    )
    // Only fetched data travels. The browser derives the rest again.
    const snapshot = ecosystem.dehydrate({ include: [holdingsAtom, historyAtom] })
    // Without a `<`, no value can close the script element or open a comment in it.
    const json = JSON.stringify(snapshot).replaceAll('<', '\\u003c')
    return `<div id="root">${html}</div><script id="snapshot" type="application/json">${json}</script>`
  } finally {
    ecosystem.destroy()
  }
}
