import { useAtomData, useAtomValue } from 'ionium/react'
import { cardsIn, COLUMNS } from '../../shared/model.ts'
import { useFocusFollowsCard } from '../interaction/useFocusFollowsCard.ts'
import { cardsAtom } from '../state/cards.ts'
import { savedCardsAtom } from '../state/queries.ts'
import { Column } from './Column.tsx'
import { Composer } from './Composer.tsx'
import { DraggedCard } from './DraggedCard.tsx'

export function Columns() {
  const saved = useAtomData(savedCardsAtom)
  const cards = useAtomValue(cardsAtom)
  const focusHandlers = useFocusFollowsCard(cards)

  return (
    <>
      <Composer />
      <div className="columns" {...focusHandlers}>
        {COLUMNS.map(column => (
          <Column key={column} column={column} cards={cardsIn(cards, column)} saved={saved} />
        ))}
      </div>
      <DraggedCard />
    </>
  )
}
