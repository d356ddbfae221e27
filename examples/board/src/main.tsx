import { createEcosystem, EcosystemProvider } from 'ionium/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { ApiError } from '../shared/ApiError.ts'
import { App } from './components/App.tsx'
import { apiToken } from './services/boardApi.ts'
import { httpApi } from './services/httpApi.ts'

const ecosystem = createEcosystem({ id: 'board', overrides: [apiToken.provide(httpApi)] })

createRoot(document.getElementById('root')!, {
  // A failed request is on the screen already. Anything else is a bug.
  onCaughtError: error => error instanceof ApiError || console.error(error),
}).render(
  <StrictMode>
    <EcosystemProvider ecosystem={ecosystem}>
      <App />
    </EcosystemProvider>
  </StrictMode>,
)
