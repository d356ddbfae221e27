import { createEcosystem } from 'ionium'
import { notFound } from 'next/navigation'
import { stationAtom } from '../../../state/atoms'
import { fetchStation } from '../../../state/timetable'
import { PageState } from '../../PageState'
import { Board } from './Board'

export default async function StationPage({ params }: { params: Promise<{ id: string }> }) {
  const station = (await fetchStation((await params).id)) ?? notFound()
  const ecosystem = createEcosystem({ ssr: true })
  ecosystem.getInstance(stationAtom).setState(station)

  return (
    <PageState snapshot={ecosystem.dehydrate()}>
      <Board />
    </PageState>
  )
}
