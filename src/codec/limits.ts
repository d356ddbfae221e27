import { CUSTOM } from './types.js'

// Writing checks the same limits as reading, so that nothing is stored that would not open.

/** In UTF-16 code units. 100,000 atoms of a few fields each take about a tenth of it. */
const MAX_LENGTH = 64_000_000
/** devalue recurses, and this stays well inside every engine's stack. */
const MAX_DEPTH = 1_000

/** Starts the row of a sparse array: its length, then indices and references in turn. */
const SPARSE = -7

/** Why a value is refused when it goes past the nesting limit. */
export const TOO_DEEP = 'it is nested more than 1,000 levels deep. Keep long chains in an array.'

/** An error whose message gives the cause and the cure already, and lacks only the subject. */
export class Refusal extends Error {}

/** Throws if `text` is past the size limit, once `reserved` characters have been added. */
export function checkLength(text: string, reserved = 0): void {
  if (text.length + reserved > MAX_LENGTH) {
    throw new Refusal('its text is longer than 64,000,000 characters. Leave the bulk data out.')
  }
}

/**
 * Follows the references of devalue's table as devalue will, and throws if they go too deep or lead
 * from a custom value back to itself, since its `decode` would get half-built data.
 */
export function checkNesting(table: unknown): void {
  if (!Array.isArray(table)) return
  const isSeen = new Uint8Array(table.length)
  const openCustomRows = new Set<unknown>()

  const visit = (index: unknown, depth: number): void => {
    if (typeof index !== 'number') return
    const row: unknown = table[index]
    if (typeof row !== 'object' || row === null) return
    if (openCustomRows.has(row)) {
      throw new Refusal(
        'a value of a custom type contains itself. Break the cycle in its `encode`.',
      )
    }
    if (isSeen[index]) return
    isSeen[index] = 1
    if (depth > MAX_DEPTH) throw new Refusal(TOO_DEEP)

    const isCustom = Array.isArray(row) && typeof row[0] === 'string' && row[0].startsWith(CUSTOM)
    if (isCustom) openCustomRows.add(row)
    for (const reference of referencesIn(row)) visit(reference, depth + 1)
    if (isCustom) openCustomRows.delete(row)
  }
  visit(0, 1)
}

function referencesIn(row: object): unknown[] {
  if (!Array.isArray(row)) return Object.values(row)
  return row[0] === SPARSE ? row.filter((_, at) => at > 1 && at % 2 === 1) : row
}
