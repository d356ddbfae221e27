import type { ReactElement } from 'react'
import type { Entry } from '../model/Entry.js'
import { formatCount } from '../values/words.js'
import type { ViewProps } from './workspace.js'

interface Props {
  /** Above one, the label is that of the entry's family. */
  count?: number
  entry: Entry
}

/** A node's name and params, after a mark of its kind. */
export function EntryLabel({ count = 1, entry }: Props): ReactElement {
  const { kind, label, name } = entry
  return (
    <span className="label" data-kind={kind} title={`${kind} ${count > 1 ? name : entry.id}`}>
      {name}
      <span className="muted">
        {count > 1 ? ` ×${formatCount(count)}` : label.slice(name.length)}
      </span>
    </span>
  )
}

/** Says that an atom is loading, refreshing or has failed. */
export function ActivityTag({ entry: { activity } }: Props): ReactElement | undefined {
  return (
    activity && (
      <span className="tag" data-activity={activity}>
        {activity}
      </span>
    )
  )
}

/** A label that chooses its node. From the timeline, it leads to the list of atoms. */
export function EntryLink(props: ViewProps & { entry: Entry; leaves?: boolean }): ReactElement {
  const { entry, leaves, workspace } = props
  return (
    <button className="link" onClick={() => workspace.choose(entry, leaves ? 'Atoms' : undefined)}>
      <EntryLabel entry={entry} />
    </button>
  )
}
