'use client'

import { EcosystemProvider, useEcosystem } from 'ionium/react'
import { useMemo, type ReactNode } from 'react'

/** Hydrates the layout's ecosystem with a Server Component's snapshot. */
export function PageState({ children, snapshot }: { children: ReactNode; snapshot: object }) {
  // An object is applied only once, and the back button brings the same one again.
  const copy = useMemo(() => ({ ...snapshot }), [snapshot])

  return (
    <EcosystemProvider ecosystem={useEcosystem()} snapshot={copy}>
      {children}
    </EcosystemProvider>
  )
}
