import { useAtomValue } from 'ionium/react'
import { money, signedPercent, trend } from '../format.ts'
import { historyAtom } from '../state/detail.ts'
import { quoteAtom } from '../state/positions.ts'

export function HistoryChart({ symbol }: { symbol: string }) {
  const { data: closes = [] } = useAtomValue(historyAtom, [symbol])
  const { price } = useAtomValue(quoteAtom, [symbol])

  const prices = [...closes, price]
  const low = Math.min(...prices)
  const high = Math.max(...prices)
  const change = price / prices[0] - 1
  const points = prices
    .map((value, day) => `${day},${Math.round(((high - value) / (high - low || 1)) * 900)}`)
    .join(' ')

  return (
    <figure className={`chart ${trend(change)}`}>
      <svg viewBox={`0 0 ${closes.length} 1000`} preserveAspectRatio="none" aria-hidden>
        <polygon points={`0,1000 ${points} ${closes.length},1000`} />
        <polyline points={points} />
      </svg>
      <figcaption>
        <b>{`${signedPercent(change)} in ${closes.length} days`}</b>
        {`${money(low)} to ${money(high)}`}
      </figcaption>
    </figure>
  )
}
