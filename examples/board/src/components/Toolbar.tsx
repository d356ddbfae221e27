import { useAtomInstance, useAtomState, useAtomValue } from 'ionium/react'
import { useUndoKeys } from '../interaction/useUndoKeys.ts'
import { queueAtom } from '../state/queue.ts'
import { syncAtom } from '../state/sync.ts'
import { undoAtom } from '../state/undo.ts'
import { IconButton } from './IconButton.tsx'

export function Toolbar({ isActive }: { isActive: boolean }) {
  const [{ canUndo, canRedo }, { undo, redo }] = useAtomState(undoAtom)
  const { refresh } = useAtomInstance(syncAtom).exports
  const isBusy = useAtomValue(queueAtom) > 0
  useUndoKeys(isActive)

  // Unlike `disabled`, `aria-disabled` lets a button keep the focus after its last step.
  return (
    <div className="toolbar">
      {isBusy && <span className="busy">Syncing…</span>}
      <IconButton icon="undo" label="Undo" aria-disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label="Redo" aria-disabled={!canRedo} onClick={redo} />
      <IconButton icon="refresh" label="Refresh" onClick={refresh} />
    </div>
  )
}
