'use client'

import { useAtomValue } from 'ionium/react'
import { Suspense } from 'react'
import { departuresAtom, stationAtom } from '../../../state/atoms'

export function Board() {
  const station = useAtomValue(stationAtom)

  return (
    station && (
      <>
        <h1>{`${station.name}, ${station.platforms} platforms`}</h1>
        <Suspense fallback={<p>Loading departures…</p>}>
          <Departures stationId={station.id} />
        </Suspense>
      </>
    )
  )
}

function Departures({ stationId }: { stationId: string }) {
  const { data: departures = [] } = useAtomValue(departuresAtom, [stationId])

  return (
    <ul>
      {departures.map(({ leavesAt, to }) => (
        <li key={to}>{`${leavesAt.toISOString().slice(11, 16)} to ${to}`}</li>
      ))}
    </ul>
  )
}
