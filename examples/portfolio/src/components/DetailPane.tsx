import { useAtomValue } from 'ionium/react'
import { Suspense } from 'react'
import { count, money, signedMoney, signedPercent, trend } from '../format.ts'
import { revealPositions } from '../panes.ts'
import { selectedAtom } from '../state/detail.ts'
import { positionAtom } from '../state/positions.ts'
import { HistoryChart } from './HistoryChart.tsx'
import { WatchButton } from './Watchlist.tsx'
import { OrderTicket } from './OrderTicket.tsx'

export function DetailPane() {
  const symbol = useAtomValue(selectedAtom)
  if (!symbol) return null

  return (
    <aside className="detail card" aria-label="Detail">
      {/* Outside the keyed part, so that it keeps the focus when the symbol changes. */}
      <button className="back" onClick={revealPositions}>
        All positions
      </button>
      <Detail key={symbol} symbol={symbol} />
    </aside>
  )
}

function Detail({ symbol }: { symbol: string }) {
  const position = useAtomValue(positionAtom, [symbol])

  return (
    <>
      <h2>{`${symbol} · ${position.sector}`}</h2>
      <h3>{position.name}</h3>
      <WatchButton symbol={symbol} />
      <p className="figure">{money(position.price)}</p>
      <Suspense fallback={<p className="chart loading">Loading history…</p>}>
        <HistoryChart symbol={symbol} />
      </Suspense>
      <dl>
        <dt>Shares</dt>
        <dd>{count(position.shares)}</dd>
        <dt>Average cost</dt>
        <dd>{money(position.averageCost)}</dd>
        <dt>Market value</dt>
        <dd>{money(position.value)}</dd>
        <dt>Gain</dt>
        <dd className={trend(position.gain)}>{signedMoney(position.gain)}</dd>
        <dt>Return</dt>
        <dd className={trend(position.gain)}>{signedPercent(position.gainRatio)}</dd>
      </dl>
      <OrderTicket symbol={symbol} />
    </>
  )
}
