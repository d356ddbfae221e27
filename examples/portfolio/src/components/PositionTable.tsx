import { useAtomSelector, useAtomState, useAtomValue } from 'ionium/react'
import { useState } from 'react'
import { count } from '../format.ts'
import { navigateTable } from '../keyboard.ts'
import { selectedAtom } from '../state/detail.ts'
import { sortAtom, visibleSymbols, type Sort } from '../state/view.ts'
import { PositionRow } from './PositionRow.tsx'
import { SearchBox } from './SearchBox.tsx'

const columns: { by: Sort['by']; label: string }[] = [
  { by: 'symbol', label: 'Company' },
  { by: 'shares', label: 'Shares' },
  { by: 'price', label: 'Price' },
  { by: 'value', label: 'Value' },
  { by: 'gain', label: 'Gain' },
  { by: 'gainRatio', label: 'Return' },
]

/** A row or a column's header. */
type Place = { symbol?: string; column?: Sort['by'] }

/** Where Tab enters the table. The search may hide any row, but never the header. */
function findTabStop(symbols: string[], lastFocused: Place, selected?: string): Place {
  if (lastFocused.column) return lastFocused
  const symbol = [lastFocused.symbol, selected, symbols[0]].find(
    candidate => candidate && symbols.includes(candidate),
  )
  return symbol ? { symbol } : { column: 'symbol' }
}

export function PositionTable() {
  const symbols = useAtomSelector(visibleSymbols)
  const selected = useAtomValue(selectedAtom)
  // Not an atom, because travel and import cannot move the browser's focus along with it.
  const [lastFocused, setLastFocused] = useState<Place>({})
  const tabStop = findTabStop(symbols, lastFocused, selected)

  return (
    <section className="positions card" aria-label="Positions">
      <div className="toolbar">
        <SearchBox />
        <output>
          {count(symbols.length)} {symbols.length === 1 ? 'position' : 'positions'}
        </output>
      </div>
      <div className="scroller">
        <table role="grid" aria-label="Positions" aria-readonly onKeyDown={navigateTable}>
          <thead>
            <tr>
              {columns.map(({ by, label }) => (
                <SortHeader
                  key={by}
                  by={by}
                  label={label}
                  isTabStop={by === tabStop.column}
                  onFocus={setLastFocused}
                />
              ))}
            </tr>
          </thead>
          <tbody>
            {symbols.map(symbol => (
              <PositionRow
                key={symbol}
                symbol={symbol}
                isTabStop={symbol === tabStop.symbol}
                onFocus={setLastFocused}
              />
            ))}
          </tbody>
        </table>
        {symbols.length === 0 && <p className="empty">No position matches.</p>}
      </div>
    </section>
  )
}

interface SortHeaderProps {
  by: Sort['by']
  label: string
  isTabStop: boolean
  onFocus: (place: Place) => void
}

function SortHeader({ by, label, isTabStop, onFocus }: SortHeaderProps) {
  const [sort, setSort] = useAtomState(sortAtom)
  const isActive = sort.by === by
  const direction = sort.descending ? 'descending' : 'ascending'
  const next = { by, descending: isActive ? !sort.descending : by !== 'symbol' }

  return (
    <th scope="col" aria-sort={isActive ? direction : undefined}>
      <button
        tabIndex={isTabStop ? 0 : -1}
        onFocus={() => onFocus({ column: by })}
        onClick={() => setSort(next)}
      >
        {label}
      </button>
    </th>
  )
}
