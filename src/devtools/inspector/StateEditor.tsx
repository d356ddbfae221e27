import { useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react'
import { messageOf } from '../../codec/messageOf.js'
import type { Entry } from '../model/Entry.js'
import { isJson } from '../values/json.js'
import { ValueTree } from './ValueTree.js'
import type { ViewProps } from './workspace.js'

/** More text than this makes a text area sluggish. */
const MAX_LENGTH = 100_000

/** A node's state, which turns into a text area if it is JSON and the user asks to edit it. */
export function StateEditor({ entry, workspace }: ViewProps & { entry: Entry }): ReactElement {
  const { state, write } = entry
  const isEditable = useMemo(() => isJson(state, MAX_LENGTH), [state])
  const toggle = useRef<HTMLButtonElement>(null)
  const [draft, setDraft] = useState<string>()
  const [problem, setProblem] = useState<string>()
  const isEditing = draft !== undefined

  function finish(): void {
    setDraft(undefined)
    setProblem(undefined)
    toggle.current?.focus()
  }

  function apply(): void {
    try {
      const value: unknown = JSON.parse(draft!)
      workspace.act(() => write?.(value))
      finish()
    } catch (error) {
      setProblem(`That is not JSON: ${messageOf(error)}`)
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault()
      apply()
    } else if (event.key === 'Escape') {
      event.stopPropagation()
      finish()
    }
  }

  return (
    <>
      <div className="heading">
        <h3>State</h3>
        {write && (
          <button
            className="link"
            disabled={!isEditable && !isEditing}
            onClick={isEditing ? finish : () => setDraft(JSON.stringify(state, null, 2))}
            ref={toggle}
            title={isEditable ? undefined : 'Only JSON of up to about 100 kB can be edited'}
          >
            {isEditing ? 'Cancel' : 'Edit'}
          </button>
        )}
      </div>
      {isEditing ? (
        <div className="editor">
          <textarea
            aria-label="State as JSON"
            autoFocus
            onChange={({ target }) => setDraft(target.value)}
            onKeyDown={onKeyDown}
            rows={Math.min(draft.split('\n').length + 1, 10)}
            spellCheck={false}
            value={draft}
          />
          {problem && <p role="alert">{problem}</p>}
          <button className="primary" onClick={apply} title="Ctrl+Enter">
            Apply
          </button>
        </div>
      ) : (
        <ValueTree startsOpen value={state} />
      )}
    </>
  )
}
