'use client'

import { useAtomState, useAtomValue } from 'ionium/react'
import { Suspense } from 'react'
import { departuresAtom, seatsAtom, stationAtom } from '../../../state/atoms'

export function Board() {
  const station = useAtomValue(stationAtom)

  return (
    station && (
      <>
        <h1>{`${station.name}, ${station.platforms} platforms`}</h1>
        <Seats stationId={station.id} />
        <Suspense fallback={<p>Loading departures…</p>}>
          <Departures stationId={station.id} />
        </Suspense>
      </>
    )
  )
}

function Seats({ stationId }: { stationId: string }) {
  const [seats, setSeats] = useAtomState(seatsAtom, [stationId])
  return <button onClick={() => setSeats(seats + 1)}>{`Seats: ${seats}`}</button>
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
