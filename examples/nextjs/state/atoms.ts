import { atom, injectPromise } from 'ionium'
import { fetchDepartures, type Station } from './timetable'

/** A Server Component fills this, through its snapshot. */
export const stationAtom = atom<Station | null>('station', null)

/** The server has the first word on this, and the user the last. */
export const seatsAtom = atom('seats', (_stationId: string) => 0)

/** Suspends its reader. The browser takes the streamed result, and does not ask again. */
export const departuresAtom = atom('departures', (stationId: string) =>
  injectPromise(() => fetchDepartures(stationId), [], { hydrate: true, runOnHydrate: false }),
)

/** Belongs to the browser, and outlives navigation. */
export const travellersAtom = atom('travellers', 1)
