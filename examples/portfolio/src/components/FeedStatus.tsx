import { useAtomState } from 'ionium/react'
import { tickerAtom } from '../state/ticker.ts'

export function FeedStatus() {
  const [{ isLive }, { toggle }] = useAtomState(tickerAtom)

  return (
    <div className="feed">
      <span className={isLive ? 'dot live' : 'dot'} />
      Simulated prices, invented companies
      <button onClick={toggle}>{isLive ? 'Pause' : 'Resume'}</button>
    </div>
  )
}
