import type { KeyboardEvent } from 'react'

/** How many items each key moves the focus by. A move stops at either end. */
type Steps = Partial<Record<string, number>>

const toEnds: Steps = { Home: -Infinity, End: Infinity }
export const sideways: Steps = { ...toEnds, ArrowLeft: -1, ArrowRight: 1 }

/** Moves the focus from the event's target to another of `items`, if `steps` has the key. */
export function moveFocus(event: KeyboardEvent, items: HTMLElement[], steps: Steps) {
  const step = steps[event.key]
  // With Alt or Meta, an arrow is the browser's Back or Forward.
  if (step === undefined || event.altKey || event.metaKey) return
  event.preventDefault()

  const from = items.indexOf(event.target as HTMLElement)
  const item = items[Math.max(0, Math.min(from + step, items.length - 1))]
  // `focus` alone would centre an item that is out of view, and so make the list jump.
  item.focus({ preventScroll: true })
  item.scrollIntoView({ block: 'nearest', inline: 'nearest' })
}

/**
 * The keys of a table whose rows take the focus whole, below a header of buttons. They go by the
 * DOM, since the sorted state may be ahead of the order on screen.
 */
export function navigateTable(event: KeyboardEvent<HTMLTableElement>) {
  const table = event.currentTarget
  const target = event.target as HTMLElement
  const header = table.tHead!
  const rows = [...table.tBodies[0].rows]
  const isInHeader = header.contains(target)

  if (!isInHeader && (event.key === 'Enter' || event.key === ' ')) {
    event.preventDefault()
    return target.click()
  }
  if (isInHeader && event.key in sideways && !event.ctrlKey) {
    return moveFocus(event, [...header.querySelectorAll('button')], sideways)
  }
  if (rows.length === 0) return
  if (target === rows[0] && event.key === 'ArrowUp') {
    const sorted = header.querySelector<HTMLElement>('[aria-sort] button')!
    return moveFocus(event, [sorted, target], { ArrowUp: -1 })
  }

  const room = table.parentElement!.clientHeight - header.offsetHeight
  const page = Math.max(1, Math.floor(room / rows[0].offsetHeight))
  // A header button is not among the rows, so it counts as the place before the first.
  const down = { ...toEnds, ArrowDown: 1, PageDown: page }
  moveFocus(event, rows, isInHeader ? down : { ...down, ArrowUp: -1, PageUp: -page })
}
