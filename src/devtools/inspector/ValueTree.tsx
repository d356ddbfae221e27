import { useState, type ReactElement } from 'react'
import { contentsOf, firstKeys, type Contents } from '../values/contents.js'
import { preview } from '../values/preview.js'
import { clip } from '../values/words.js'
import { Paged } from './Paged.js'

interface Props {
  ancestors?: unknown[]
  name?: string
  startsOpen?: boolean
  value: unknown
}

/** A value that unfolds. Only what is unfolded is looked at, a page at a time. */
export function ValueTree(props: Props): ReactElement {
  const { ancestors = [], name, startsOpen = false, value } = props
  const [isOpen, setIsOpen] = useState(startsOpen)
  const contents = contentsOf(value)
  const key = name !== undefined && <span className="key">{name}: </span>

  if (!contents?.size || ancestors.includes(value)) {
    return (
      <div className="leaf">
        {key}
        <span data-type={value === null ? 'undefined' : typeof value}>
          {contents?.size ? '(circular)' : preview(value, 1000)}
        </span>
      </div>
    )
  }

  const lineage = [...ancestors, value]
  return (
    <div className="branch">
      <button aria-expanded={isOpen} className="fold" onClick={() => setIsOpen(!isOpen)}>
        {key}
        <span className="muted">{preview(value)}</span>
      </button>
      {isOpen && (
        <div className="nested">
          <Paged pageSize={50} total={contents.size}>
            {count =>
              firstKeys(contents, count).map((key, index) => (
                <ValueTree
                  ancestors={lineage}
                  key={typeof key === 'string' ? `.${key}` : index}
                  name={nameOf(key, contents)}
                  value={contents.get(key)}
                />
              ))
            }
          </Paged>
        </div>
      )}
    </div>
  )
}

function nameOf(key: unknown, { kind }: Contents): string | undefined {
  if (kind === 'set') return undefined
  return kind === 'map' ? preview(key, 60) : clip(String(key), 60)
}
