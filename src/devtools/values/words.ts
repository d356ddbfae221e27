/** A number with thousands separators. */
export function formatCount(count: number): string {
  return count.toLocaleString('en')
}

/** "1 atom", "2 atoms". */
export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** A duration. Browsers blur their clocks to a tenth of a millisecond. */
export function formatDuration(milliseconds: number): string {
  return milliseconds < 0.05 ? '<0.1 ms' : `${milliseconds.toFixed(1)} ms`
}

/** "a, b and 3 more". `total` counts those that `names` has left out too. */
export function listSome(names: string[], total = names.length, limit = 3): string {
  const shown = names.slice(0, limit)
  const rest = total - shown.length
  return shown.join(', ') + (rest > 0 ? ` and ${formatCount(rest)} more` : '')
}

/** Cuts `text` down to `length` characters. */
export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text
}
