import type { Card, ColumnId } from '../../shared/model.ts'
import { boardScope } from './scopes.ts'

export interface Drag {
  card: Card
  /** Where the copy that follows the pointer is, in the viewport. */
  box: { left: number; top: number; width: number }
  /** Where it would land. `index` counts the column's other cards. */
  target: { column: ColumnId; index: number } | null
}

export const dragAtom = boardScope.atom<Drag | null>('drag', null)
