import { useState, type ReactElement, type ReactNode } from 'react'
import { formatCount } from '../values/words.js'

interface Props {
  /** Renders the first `count` items. */
  children(count: number): ReactNode
  pageSize: number
  total: number
}

/** The start of a list, and a button for more of it. */
export function Paged({ children, pageSize, total }: Props): ReactElement {
  const [count, setCount] = useState(pageSize)

  return (
    <>
      {children(count)}
      {total > count && (
        <button className="link more" onClick={() => setCount(count + Math.max(pageSize, 50))}>
          {formatCount(total - count)} more…
        </button>
      )}
    </>
  )
}
