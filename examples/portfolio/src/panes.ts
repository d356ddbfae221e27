/**
 * Brings the detail pane into view where it is below the table, and a choice would otherwise seem
 * to do nothing. The style sheet shows the pane's way back only in that layout.
 */
export function revealDetail() {
  const back = document.querySelector<HTMLElement>('.detail .back')
  if (back?.offsetParent) reveal('.detail', back)
}

export function revealPositions() {
  reveal('.positions', document.querySelector('.positions [tabindex="0"]'))
}

function reveal(pane: string, control: HTMLElement | null) {
  document.querySelector(pane)?.scrollIntoView()
  control?.focus()
}
