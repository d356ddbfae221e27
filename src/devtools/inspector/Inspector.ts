import { useEffect, useState } from 'react'
import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import { useEcosystem } from '../../react/hooks/useEcosystem.js'
import { mount } from './mount.js'

/** The props of `Inspector`. */
export interface InspectorProps {
  /** Whether the panel starts open. Default: `false`. */
  defaultOpen?: boolean
  /** Default: the nearest provider's. */
  ecosystem?: Ecosystem
}

/**
 * Docks a panel in the page, with an ecosystem's atoms, graph and timeline. It records for as long
 * as it is mounted, and renders nothing in its own place or on a server.
 */
export function Inspector({ defaultOpen = false, ecosystem }: InspectorProps): null {
  const nearest = useEcosystem()
  const inspected = ecosystem ?? nearest
  const [startsOpen] = useState(defaultOpen)

  useEffect(() => mount(inspected, startsOpen), [inspected, startsOpen])
  return null
}
