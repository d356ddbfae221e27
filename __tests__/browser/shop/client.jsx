import { hydrateRoot } from 'react-dom/client'
import { createEcosystem } from 'ionium'
import { receiveState } from 'ionium/ssr'
import { Page } from './Page.jsx'

const ecosystem = receiveState(createEcosystem({ context: { origin: '' } }))
hydrateRoot(document, <Page ecosystem={ecosystem} />, { onCaughtError() {} })
