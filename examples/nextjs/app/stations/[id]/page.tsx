import { createEcosystem, EcosystemProvider } from 'ionium/react'
import { notFound } from 'next/navigation'
import { seatsAtom, stationAtom } from '../../../state/atoms'
import { fetchStation } from '../../../state/timetable'
import { Board } from './Board'

/** The page that is on screen stays until this one is ready. */
export const instant = false

export default async function StationPage({ params }: { params: Promise<{ id: string }> }) {
  const station = (await fetchStation((await params).id)) ?? notFound()
  const ecosystem = createEcosystem({ ssr: true })
  ecosystem.getInstance(stationAtom).setState(station)
  ecosystem.getInstance(seatsAtom, [station.id]).setState(1)

  return (
    <EcosystemProvider id="app" snapshot={ecosystem.dehydrate()}>
      <Board />
    </EcosystemProvider>
  )
}
