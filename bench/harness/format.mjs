const MISSING = '–'

const round = value => (value >= 100 ? value.toFixed(0) : value.toPrecision(3))

export function formatValue(value, unit) {
  if (value === undefined) return MISSING
  if (unit !== 'ns') return `${round(value)} ${unit}`
  if (value < 1e3) return `${round(value)} ns`
  return value < 1e6 ? `${round(value / 1e3)} µs` : `${round(value / 1e6)} ms`
}

export const formatRatio = ratio => (ratio === undefined ? MISSING : `${round(ratio)}×`)

/** A Markdown table, padded so that it also reads well in a terminal. */
export function formatTable(header, rows) {
  const widths = header.map((_, i) => Math.max(...[header, ...rows].map(row => row[i].length)))
  const pad = (cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (i ? ':' : '-'))
  return [header, rule, ...rows].map(row => `| ${row.map(pad).join(' | ')} |`).join('\n')
}
