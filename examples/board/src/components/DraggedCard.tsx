import { useAtomValue } from 'ionium/react'
import { dragAtom } from '../state/drag.ts'
import { Icon } from './Icon.tsx'

/** The only component that renders for every move of the pointer. */
export function DraggedCard() {
  const drag = useAtomValue(dragAtom)
  if (!drag) return null

  return (
    <div className="card lifted" style={drag.box} aria-hidden>
      <span className="grip">
        <Icon name="grip" />
      </span>
      <span className="title">{drag.card.title}</span>
    </div>
  )
}
