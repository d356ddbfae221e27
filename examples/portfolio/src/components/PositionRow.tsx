import { useAtomInstance, useAtomSelector, useAtomValue } from 'ionium/react'
import { memo } from 'react'
import { count, money, signedMoney, signedPercent, trend } from '../format.ts'
import { revealDetail } from '../panes.ts'
import { isSelected, selectedAtom } from '../state/detail.ts'
import { positionAtom } from '../state/positions.ts'

interface Props {
  symbol: string
  isTabStop: boolean
  onFocus: (place: { symbol: string }) => void
}

// React Compiler caches a list as a whole. `memo` spares a row when the order or the focus moves.
export const PositionRow = memo(function PositionRow({ symbol, isTabStop, onFocus }: Props) {
  const position = useAtomValue(positionAtom, [symbol])
  const isCurrent = useAtomSelector(isSelected, symbol)
  // An instance is a static dependency: the row can write it, and does not re-render for its state.
  const selected = useAtomInstance(selectedAtom)

  return (
    <tr
      aria-selected={isCurrent}
      tabIndex={isTabStop ? 0 : -1}
      onFocus={() => onFocus({ symbol })}
      onClick={() => {
        selected.setState(symbol)
        revealDetail()
      }}
    >
      <th scope="row">
        <b>{symbol}</b> {position.name}
      </th>
      <td>{count(position.shares)}</td>
      <td data-move={position.move}>{money(position.price)}</td>
      <td>{money(position.value)}</td>
      <td className={trend(position.gain)}>{signedMoney(position.gain)}</td>
      <td className={trend(position.gain)}>{signedPercent(position.gainRatio)}</td>
    </tr>
  )
})
