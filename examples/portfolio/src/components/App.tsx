import { useAtomInstance } from 'ionium/react'
import { holdingsAtom } from '../state/positions.ts'
import { DetailPane } from './DetailPane.tsx'
import { FeedStatus } from './FeedStatus.tsx'
import { PositionTable } from './PositionTable.tsx'
import { Summary } from './Summary.tsx'
import { ThemeSwitch } from './ThemeSwitch.tsx'

export function App() {
  // Throws if the holdings failed to load, so that an outage never looks like an empty account.
  useAtomInstance(holdingsAtom)

  return (
    <main>
      <header>
        <h1>
          Portfolio <small>an ionium example</small>
        </h1>
        <FeedStatus />
        <ThemeSwitch />
      </header>
      <Summary />
      <PositionTable />
      <DetailPane />
    </main>
  )
}
