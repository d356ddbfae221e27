import { useAtomValue } from 'ionium/react'
import { money, percent, signedMoney, signedPercent, trend } from '../format.ts'
import { totalsAtom } from '../state/positions.ts'
import { Watchlist } from './Watchlist.tsx'

export function Summary() {
  const { gain, gainRatio, value, valueBySector } = useAtomValue(totalsAtom)
  const sectors = Object.keys(valueBySector).sort()

  return (
    <section className="summary card" aria-label="Totals">
      <div>
        <h2>Market value</h2>
        <p className="figure">{money(value)}</p>
      </div>
      <div>
        <h2>Unrealised gain</h2>
        <p className={`figure ${trend(gain)}`}>
          {signedMoney(gain)} <small>{signedPercent(gainRatio)}</small>
        </p>
      </div>
      <ul className="sectors" aria-label="Value by sector">
        {sectors.map(sector => (
          <li key={sector} style={{ flexGrow: Math.round((valueBySector[sector] / value) * 100) }}>
            {sector} <b>{percent(valueBySector[sector] / value)}</b>
          </li>
        ))}
      </ul>
      <Watchlist />
    </section>
  )
}
