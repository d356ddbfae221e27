import { injectHistory } from 'ionium/history'
import type { Change } from '../../shared/edits.ts'
import { boardScope } from './scopes.ts'

/** Written only when the server confirms an edit, so one that fails is never a step. */
export const lastChangeAtom = boardScope.atom<Change | null>('lastChange', null)

/** Steps through the confirmed changes. `undoAtom` makes the server follow. */
export const historyAtom = boardScope.atom('history', () => injectHistory([lastChangeAtom]))
