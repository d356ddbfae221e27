'use client'

import { createEcosystem, EcosystemProvider } from 'ionium/react'
import { createStateScripts, receiveState } from 'ionium/ssr'
import { useServerInsertedHTML } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { departuresAtom } from '../state/atoms'

// Under `ssr` each request gets an ecosystem of its own. In the browser the id finds the only one.
const getEcosystem = () =>
  receiveState(createEcosystem({ id: 'app', ssr: typeof window === 'undefined' }))

export function Providers({ children }: { children: ReactNode }) {
  const [ecosystem] = useState(getEcosystem)
  const [nextScript] = useState(() => createStateScripts(ecosystem, { include: [departuresAtom] }))

  useServerInsertedHTML(() => {
    const script = nextScript()
    return script && <script {...script} />
  })

  return <EcosystemProvider ecosystem={ecosystem}>{children}</EcosystemProvider>
}
