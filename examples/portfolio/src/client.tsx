import { EcosystemProvider } from 'ionium/react'
import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { App } from './components/App.tsx'

const snapshot = JSON.parse(document.getElementById('snapshot')!.textContent)

hydrateRoot(
  document.getElementById('root')!,
  <StrictMode>
    <EcosystemProvider id="portfolio" snapshot={snapshot}>
      <App />
    </EcosystemProvider>
  </StrictMode>,
)
