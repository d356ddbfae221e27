import { useAtomInstance, useAtomState } from 'ionium/react'
import type { SyntheticEvent } from 'react'
import { MAX_TITLE_LENGTH } from '../../shared/model.ts'
import { draftAtom } from '../state/drafts.ts'
import { editorAtom } from '../state/editor.ts'

export function Composer() {
  const [draft, { write }] = useAtomState(draftAtom)
  const { add } = useAtomInstance(editorAtom).exports

  function submit(event: SyntheticEvent) {
    event.preventDefault()
    add()
  }

  return (
    <form className="composer" onSubmit={submit}>
      <input
        aria-label="New card"
        placeholder="What needs doing?"
        maxLength={MAX_TITLE_LENGTH}
        value={draft}
        onChange={({ target }) => write(target.value)}
      />
      <button className="primary">Add</button>
    </form>
  )
}
