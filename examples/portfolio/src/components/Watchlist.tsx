import { useAtomInstance, useAtomState, useAtomValue } from 'ionium/react'
import { useState } from 'react'
import { money, signedPercent, trend } from '../format.ts'
import { moveFocus, sideways } from '../keyboard.ts'
import { revealDetail } from '../panes.ts'
import { selectedAtom } from '../state/detail.ts'
import { positionAtom } from '../state/positions.ts'
import { watchedSymbolsAtom, watchlistAtom } from '../state/preferences.ts'

export function Watchlist() {
  const symbols = useAtomValue(watchedSymbolsAtom)
  const [lastFocused, setLastFocused] = useState('')
  const tabStop = symbols.includes(lastFocused) ? lastFocused : symbols[0]

  return (
    <section className="watchlist" aria-label="Watchlist">
      <h2>Watchlist</h2>
      {symbols.length === 0 ? (
        <p>Star a position to keep it here, in every tab.</p>
      ) : (
        <div
          role="toolbar"
          aria-label="Watched positions"
          onKeyDown={event =>
            moveFocus(event, [...event.currentTarget.querySelectorAll('button')], sideways)
          }
        >
          {symbols.map(symbol => (
            <Watched
              key={symbol}
              symbol={symbol}
              isTabStop={symbol === tabStop}
              onFocus={setLastFocused}
            />
          ))}
        </div>
      )}
    </section>
  )
}

interface WatchedProps {
  symbol: string
  isTabStop: boolean
  onFocus: (symbol: string) => void
}

function Watched({ symbol, isTabStop, onFocus }: WatchedProps) {
  const { gain, gainRatio, price } = useAtomValue(positionAtom, [symbol])
  const selected = useAtomInstance(selectedAtom)

  return (
    <button
      tabIndex={isTabStop ? 0 : -1}
      onFocus={() => onFocus(symbol)}
      onClick={() => {
        selected.setState(symbol)
        revealDetail()
      }}
    >
      <b>{symbol}</b> {money(price)} <span className={trend(gain)}>{signedPercent(gainRatio)}</span>
    </button>
  )
}

export function WatchButton({ symbol }: { symbol: string }) {
  const [watchlist, { toggle }] = useAtomState(watchlistAtom)

  return (
    <button
      className="watch"
      aria-label={`Watch ${symbol}`}
      aria-pressed={watchlist.has(symbol)}
      onClick={() => toggle(symbol)}
    >
      <svg viewBox="0 0 24 24" aria-hidden>
        <path d="m12 3 2.8 5.8 6.2.9-4.5 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3L3 9.7l6.2-.9z" />
      </svg>
    </button>
  )
}
