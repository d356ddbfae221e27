import { accountScope } from './scopes.ts'

/** The board that was chosen for each pane. Until then, a pane shows the board at its index. */
export const chosenBoardsAtom = accountScope.atom<Record<number, string>>('chosenBoards', {})

/** The pane that was used last, which the undo keys act on. */
export const activePaneAtom = accountScope.atom('activePane', 0)
