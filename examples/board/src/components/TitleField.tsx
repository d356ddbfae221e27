import type { KeyboardEvent } from 'react'
import { MAX_TITLE_LENGTH } from '../../shared/model.ts'

interface Props {
  title: string
  /** Called when the field loses the focus. */
  onDone: (title: string) => void
  /** Moves the focus out of the field. */
  leave: () => void
}

export function TitleField({ title, onDone, leave }: Props) {
  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return
    event.preventDefault()
    if (event.key === 'Escape') event.currentTarget.value = title
    leave()
  }

  return (
    <textarea
      aria-label="Title"
      autoFocus
      defaultValue={title}
      maxLength={MAX_TITLE_LENGTH}
      onBlur={({ target }) => onDone(target.value)}
      onFocus={({ target }) => target.select()}
      onKeyDown={onKeyDown}
    />
  )
}
