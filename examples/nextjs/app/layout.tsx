import Link from 'next/link'
import type { ReactNode } from 'react'
import { stations } from '../state/timetable'
import { Providers } from './Providers'
import { Travellers } from './Travellers'
import { Whereabouts } from './Whereabouts'

export const metadata = { icons: 'data:,', title: 'Departures · an ionium example' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body style={{ font: '1rem/1.6 system-ui', margin: '2rem auto', maxWidth: '40rem' }}>
        <Providers>
          <nav style={{ display: 'flex', gap: '1rem' }}>
            {stations.map(({ id, name }) => (
              <Link key={id} href={`/stations/${id}`}>
                {name}
              </Link>
            ))}
            <Travellers />
            <Whereabouts />
          </nav>
          <main>{children}</main>
        </Providers>
      </body>
    </html>
  )
}
