import { api } from 'ionium'
import { ApiError, CONFLICT } from '../../shared/ApiError.ts'
import { reverse, type Change } from '../../shared/edits.ts'
import { historyAtom, lastChangeAtom } from './history.ts'
import { announcementAtom } from './notice.ts'
import { queueAtom } from './queue.ts'
import { boardScope } from './scopes.ts'
import { syncAtom } from './sync.ts'

/** Undo and redo that the server follows. Each waits for the edits before it to become steps. */
export const undoAtom = boardScope.ion('undo', ({ get, getInstance }) => {
  const announcement = getInstance(announcementAtom)
  const history = getInstance(historyAtom)
  const lastChange = getInstance(lastChangeAtom)
  const { enqueue } = getInstance(queueAtom).exports
  const { send } = getInstance(syncAtom).exports

  async function replay(action: string, change: Change, stepBack: () => void): Promise<void> {
    const { title } = (change.after ?? change.before)!
    try {
      await send(`${action} the change to “${title}”`, { kind: 'replace', ...change })
      announcement.setState(`Finished the ${action} for ${title}.`)
    } catch (error) {
      // A step that conflicts can never be taken, and would bar the way to the others.
      if (error instanceof ApiError && error.status === CONFLICT) history.exports.clear()
      else stepBack()
    }
  }

  async function undo(): Promise<void> {
    if (history.status === 'Destroyed' || !history.getState().canUndo) return
    const change = lastChange.getState()!
    history.exports.undo()
    await replay('undo', reverse(change), history.exports.redo)
  }

  async function redo(): Promise<void> {
    if (history.status === 'Destroyed' || !history.getState().canRedo) return
    history.exports.redo()
    await replay('redo', lastChange.getState()!, history.exports.undo)
  }

  return api(get(history)).setExports({
    undo: () => enqueue(turn => turn.then(undo)),
    redo: () => enqueue(turn => turn.then(redo)),
  })
})
