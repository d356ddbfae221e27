import { useAtomInstance } from 'ionium/react'
import { useEffect } from 'react'
import { undoAtom } from '../state/undo.ts'

/** These have an undo of their own. */
const TEXT_FIELDS = 'textarea, input:not([type="checkbox"])'

/** Gives the page's undo and redo keys to the enclosing board, while it is the active one. */
export function useUndoKeys(isActive: boolean): void {
  const { undo, redo } = useAtomInstance(undoAtom).exports

  useEffect(() => {
    if (!isActive) return

    function onKeyDown(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.altKey) return
      if (event.target instanceof Element && event.target.matches(TEXT_FIELDS)) return
      const key = event.key.toLowerCase()
      if (key === 'z') void (event.shiftKey ? redo() : undo())
      else if (key === 'y' && event.ctrlKey) void redo()
      else return
      event.preventDefault()
    }

    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  }, [isActive, redo, undo])
}
