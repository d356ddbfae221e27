'use client'

import { useAtomValue } from 'ionium/react'
import { useSyncExternalStore } from 'react'
import { stationAtom } from '../state/atoms'

const subscribe = () => () => {}

export function Whereabouts() {
  const station = useAtomValue(stationAtom)
  // The server renders the layout before any page has given its snapshot.
  const isLive = useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  )
  return <output>{isLive && station && `At ${station.name}`}</output>
}
