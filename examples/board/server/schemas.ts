import { generateKeyBetween } from 'fractional-indexing'
import { z } from 'zod'
import type { Edit } from '../shared/edits.ts'
import { COLUMNS, MAX_ACCOUNT_LENGTH, MAX_TITLE_LENGTH, type Conditions } from '../shared/model.ts'

function isRank(text: string): boolean {
  try {
    generateKeyBetween(text, null)
    return /^[0-9A-Za-z]+$/.test(text)
  } catch {
    return false
  }
}

const id = z.string().regex(/^[\w-]{1,64}$/)
const account = z.string().trim().min(1).max(MAX_ACCOUNT_LENGTH)
const title = z.string().trim().min(1).max(MAX_TITLE_LENGTH)
const column = z.enum(COLUMNS)
const rank = z.string().max(1000).refine(isRank, 'Not a fractional index')
const card = z.strictObject({ id, title, column, rank })

export const accountQuery = z.object({ account })
export const boardQuery = z.object({ account, board: id })
export const pageQuery = boardQuery.extend({ column, from: z.string().default('') })

export const editBody: z.ZodType<Edit> = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('move'), id, column, rank }),
  z.strictObject({ kind: z.literal('rename'), id, title }),
  z.strictObject({ kind: z.literal('delete'), id }),
  z
    .strictObject({
      kind: z.literal('replace'),
      id,
      before: card.nullable(),
      after: card.nullable(),
    })
    .refine(edit => [edit.before, edit.after].every(side => !side || side.id === edit.id), {
      error: 'Both cards must have the id of the edit',
    }),
])

export const conditionsBody: z.ZodType<Conditions> = z.strictObject({
  delayMs: z.int().min(0).max(10_000),
  isFailing: z.boolean(),
})

/** Strict, so that a field from a later format is an error and is not dropped by the next write. */
export const fileContents = z.strictObject({
  format: z.literal(1),
  boards: z.array(z.strictObject({ account, id, name: title, cards: z.array(card) })),
})

export type StoredBoard = z.infer<typeof fileContents>['boards'][number]

export function firstProblemIn({ issues: [{ path, message }] }: z.ZodError): string {
  return path.length > 0 ? `${path.join('.')}: ${message}` : message
}
