// Stands in for a back end, and does not use ionium. The stations are invented.

export interface Station {
  id: string
  name: string
  platforms: number
}

export interface Departure {
  leavesAt: Date
  to: string
}

export const stations: Station[] = [
  { id: 'ashmere', name: 'Ashmere', platforms: 2 },
  { id: 'brindlewick', name: 'Brindlewick', platforms: 5 },
  { id: 'corrow', name: 'Corrow', platforms: 3 },
]

export async function fetchStation(id: string): Promise<Station | undefined> {
  return stations.find(station => station.id === id)
}

/** Slow enough to see the page arrive ahead of it. */
export async function fetchDepartures(from: string): Promise<Departure[]> {
  console.info(`Fetching the departures from ${from}`)
  await new Promise(resolve => setTimeout(resolve, 1000))
  return stations
    .filter(({ id }) => id !== from)
    .map(({ name }, index) => ({
      leavesAt: new Date(Date.UTC(2030, 0, 1, 9, index * 20)),
      to: name,
    }))
}
