import { token } from 'ionium'
import type { Change, Edit } from '../../shared/edits.ts'
import type { BoardSummary, ColumnId, Conditions, Page } from '../../shared/model.ts'

export type BoardAddress = { account: string; board: string }

export interface BoardApi {
  boards(account: string, signal: AbortSignal): Promise<BoardSummary[]>
  page(address: BoardAddress, column: ColumnId, from: string, signal: AbortSignal): Promise<Page>
  edit(address: BoardAddress, edit: Edit): Promise<Change>
  conditions(): Promise<Conditions>
  setConditions(conditions: Conditions): Promise<Conditions>
}

/** It has no default, so a test that forgets to provide one fails and reaches no network. */
export const apiToken = token<BoardApi>('api')
