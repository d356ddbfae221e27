import { useEffect, useRef, useState } from 'react'
import type { KeyboardEvent, ReactElement, ReactNode } from 'react'

const ROW_HEIGHT = 26
const SPARE_ROWS = 4

interface Props<Item> {
  chosen: Item | undefined
  items: Item[]
  keyOf(item: Item): number | string
  label: string
  onChoose(item: Item): void
  renderRow(item: Item): ReactNode
}

/** A list box of any length, which renders only the rows that can be in sight. */
export function RowList<Item>(props: Props<Item>): ReactElement {
  const { chosen, items, onChoose } = props
  const scroller = useRef<HTMLDivElement>(null)
  const [topRow, setTopRow] = useState(0)
  const chosenIndex = chosen === undefined ? -1 : items.indexOf(chosen)

  const count = Math.ceil(innerHeight / ROW_HEIGHT) + SPARE_ROWS
  const start = Math.max(0, Math.min(topRow - SPARE_ROWS, items.length - count))

  // Only a new choice scrolls. A row that merely moves must not pull the list from the user.
  useEffect(() => reveal(scroller.current!, chosenIndex), [chosen])

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT)
    const { length } = items
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page }
    const step = { ...steps, End: length, Home: -length }[event.key]
    if (step === undefined || length === 0) return
    event.preventDefault()
    onChoose(items[Math.max(0, Math.min(chosenIndex + step, length - 1))])
  }

  return (
    <div
      aria-activedescendant={chosenIndex < 0 ? undefined : `row-${chosenIndex}`}
      aria-label={props.label}
      className="rows"
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
      ref={scroller}
      role="listbox"
      tabIndex={0}
    >
      <div style={{ height: items.length * ROW_HEIGHT, paddingTop: start * ROW_HEIGHT }}>
        {items.slice(start, start + count).map((item, offset) => (
          <div
            aria-posinset={start + offset + 1}
            aria-selected={item === chosen}
            aria-setsize={items.length}
            id={`row-${start + offset}`}
            key={props.keyOf(item)}
            onClick={() => onChoose(item)}
            role="option"
            style={{ height: ROW_HEIGHT }}
          >
            {props.renderRow(item)}
          </div>
        ))}
      </div>
    </div>
  )
}

function reveal(list: HTMLElement, index: number): void {
  if (index < 0) return
  const top = index * ROW_HEIGHT
  list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight))
}
