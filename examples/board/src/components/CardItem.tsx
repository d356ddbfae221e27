import { useAtomInstance } from 'ionium/react'
import { useRef, useState, type KeyboardEvent } from 'react'
import type { Card } from '../../shared/model.ts'
import { useArrowKeys } from '../interaction/useArrowKeys.ts'
import { useDrag } from '../interaction/useDrag.ts'
import { editorAtom } from '../state/editor.ts'
import { Icon } from './Icon.tsx'
import { IconButton } from './IconButton.tsx'
import { TitleField } from './TitleField.tsx'

interface Props {
  card: Card
  index: number
  isDragged: boolean
  isDropBefore: boolean
  isSaved: boolean
}

export function CardItem({ card, index, isDragged, isDropBefore, isSaved }: Props) {
  const { remove, rename } = useAtomInstance(editorAtom).exports
  const [isRenaming, setIsRenaming] = useState(false)
  const item = useRef<HTMLLIElement>(null)
  const onArrowKey = useArrowKeys(card, index)
  const startDrag = useDrag(card)

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== item.current || event.altKey || event.ctrlKey || event.metaKey) return
    if (event.key === 'Enter') {
      event.preventDefault()
      setIsRenaming(true)
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      // The focus goes to the next card, so a held key would empty the column.
      if (!event.repeat) remove(card)
    } else onArrowKey(event)
  }

  function finishRenaming(title: string) {
    setIsRenaming(false)
    rename(card, title)
  }

  return (
    <li
      ref={item}
      className="card"
      tabIndex={0}
      aria-label={card.title}
      aria-describedby="key-guide"
      data-card={card.id}
      data-dragged={isDragged}
      data-drop-before={isDropBefore}
      data-saved={isSaved}
      onKeyDown={onKeyDown}
      onPointerDown={startDrag}
    >
      <span className="grip">
        <Icon name="grip" />
      </span>
      {isRenaming ? (
        <TitleField
          title={card.title}
          onDone={finishRenaming}
          leave={() => item.current?.focus()}
        />
      ) : (
        <>
          <span className="title" dir="auto">
            {card.title}
          </span>
          <span className="actions">
            <IconButton
              icon="rename"
              label="Rename"
              tabIndex={-1}
              onClick={() => setIsRenaming(true)}
            />
            <IconButton icon="close" label="Delete" tabIndex={-1} onClick={() => remove(card)} />
          </span>
        </>
      )}
    </li>
  )
}
