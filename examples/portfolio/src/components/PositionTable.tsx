import { useAtomInstance, useAtomSelector, useAtomState } from 'ionium/react'
import { startTransition } from 'react'
import { count } from '../format.ts'
import { searchAtom, sortAtom, visibleSymbols, type Sort } from '../state/view.ts'
import { PositionRow } from './PositionRow.tsx'

export function PositionTable() {
  const symbols = useAtomSelector(visibleSymbols)
  const search = useAtomInstance(searchAtom)

  return (
    <section className="positions card" aria-label="Positions">
      <div className="toolbar">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search company or sector"
          autoComplete="off"
          // The write joins the transition, so typing never waits for 1,000 rows to render.
          onChange={({ target }) => startTransition(() => void search.setState(target.value))}
        />
        <output>
          {count(symbols.length)} {symbols.length === 1 ? 'position' : 'positions'}
        </output>
      </div>
      <div className="scroller">
        <table>
          <thead>
            <tr>
              <SortHeader by="symbol" label="Company" />
              <SortHeader by="shares" label="Shares" />
              <SortHeader by="price" label="Price" />
              <SortHeader by="value" label="Value" />
              <SortHeader by="gain" label="Gain" />
              <SortHeader by="gainRatio" label="Return" />
            </tr>
          </thead>
          <tbody>
            {symbols.map(symbol => (
              <PositionRow key={symbol} symbol={symbol} />
            ))}
          </tbody>
        </table>
        {symbols.length === 0 && <p className="empty">No position matches.</p>}
      </div>
    </section>
  )
}

function SortHeader({ by, label }: { by: Sort['by']; label: string }) {
  const [sort, setSort] = useAtomState(sortAtom)
  const isActive = sort.by === by
  const direction = sort.descending ? 'descending' : 'ascending'
  const next = { by, descending: isActive ? !sort.descending : by !== 'symbol' }

  return (
    <th aria-sort={isActive ? direction : undefined}>
      <button onClick={() => setSort(next)}>{label}</button>
    </th>
  )
}
