// Vite's own copy of this waits for the end of the page, and this module does not.
import '@vitejs/plugin-react/preamble'
import { createEcosystem, EcosystemProvider } from 'ionium/react'
import { receiveState } from 'ionium/ssr'
import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { App } from './components/App.tsx'
import { Devtools } from './components/Devtools.tsx'

const ecosystem = receiveState(createEcosystem({ id: 'portfolio' }))

hydrateRoot(
  document.getElementById('root')!,
  <StrictMode>
    <EcosystemProvider ecosystem={ecosystem}>
      <App />
      {import.meta.env.DEV && <Devtools />}
    </EcosystemProvider>
  </StrictMode>,
)
