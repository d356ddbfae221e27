import { useAtomInstance, useAtomSelector, useAtomValue } from 'ionium/react'
import { memo } from 'react'
import { count, money, signedMoney, signedPercent, trend } from '../format.ts'
import { isSelected, selectedAtom } from '../state/detail.ts'
import { positionAtom } from '../state/positions.ts'

// React Compiler caches a list as a whole. `memo` spares each row when only the order changes.
export const PositionRow = memo(function PositionRow({ symbol }: { symbol: string }) {
  const position = useAtomValue(positionAtom, [symbol])
  const isCurrent = useAtomSelector(isSelected, symbol)
  // An instance is a static dependency: the row can write it, and does not re-render for its state.
  const selected = useAtomInstance(selectedAtom)

  return (
    <tr aria-current={isCurrent} onClick={() => selected.setState(symbol)}>
      <th scope="row">
        <button>{symbol}</button> {position.name}
      </th>
      <td>{count(position.shares)}</td>
      <td data-move={position.move}>{money(position.price)}</td>
      <td>{money(position.value)}</td>
      <td className={trend(position.gain)}>{signedMoney(position.gain)}</td>
      <td className={trend(position.gain)}>{signedPercent(position.gainRatio)}</td>
    </tr>
  )
})
