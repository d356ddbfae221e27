import { useAtomSelector, useAtomState, type AtomGetters } from 'ionium/react'
import { useRef } from 'react'
import { COLUMN_NAMES, type Card, type ColumnId } from '../../shared/model.ts'
import { cardElements } from '../interaction/elements.ts'
import { dragAtom } from '../state/drag.ts'
import { pagingAtom } from '../state/paging.ts'
import { CardItem } from './CardItem.tsx'

interface Props {
  column: ColumnId
  cards: Card[]
  saved: Card[]
}

const draggedId = ({ get }: AtomGetters) => get(dragAtom)?.card.id

function dropIndexIn({ get }: AtomGetters, column: ColumnId) {
  const target = get(dragAtom)?.target
  return target?.column === column ? target.index : undefined
}

export function Column({ column, cards, saved }: Props) {
  const [{ isLoading, nextRank }, { loadMore }] = useAtomState(pagingAtom, [column])
  const dragged = useAtomSelector(draggedId)
  const dropIndex = useAtomSelector(dropIndexIn, column)
  const dropBefore = cards.filter(({ id }) => id !== dragged)[dropIndex ?? -1]
  const list = useRef<HTMLUListElement>(null)

  function showMore() {
    // The button goes with the last page, so the focus waits on the card above it.
    cardElements(list.current!).at(-1)?.focus()
    if (!isLoading) void loadMore()
  }

  return (
    <section
      className="column"
      aria-label={COLUMN_NAMES[column]}
      data-column={column}
      data-target={dropIndex !== undefined}
      tabIndex={-1}
    >
      <h2>
        {COLUMN_NAMES[column]}
        <span className="count">
          {cards.length}
          {nextRank && '+'}
        </span>
      </h2>
      <ul ref={list} data-drop-at-end={dropIndex !== undefined && !dropBefore}>
        {cards.map((card, index) => (
          <CardItem
            key={card.id}
            card={card}
            index={index}
            isDragged={card.id === dragged}
            isDropBefore={card === dropBefore}
            isSaved={saved.includes(card)}
          />
        ))}
      </ul>
      {cards.length === 0 && !nextRank && <p className="empty">No cards</p>}
      {nextRank && (
        <button className="more" aria-disabled={isLoading} onClick={showMore}>
          {isLoading ? 'Loading…' : 'Show more'}
        </button>
      )}
    </section>
  )
}
