import { useMemo, useState, type ReactElement } from 'react'
import { search } from '../model/Catalog.js'
import type { Entry } from '../model/Entry.js'
import type { Links } from '../model/Topology.js'
import { preview } from '../values/preview.js'
import { countOf, formatCount } from '../values/words.js'
import { EntryDetail } from './EntryDetail.js'
import { ActivityTag, EntryLabel } from './EntryLabel.js'
import { RowList } from './RowList.js'
import type { ViewProps } from './workspace.js'

/** The searchable list of nodes, beside the chosen one. */
export function AtomsView({ workspace }: ViewProps): ReactElement {
  const { chosen, recorder } = workspace
  const { topology } = recorder
  const [query, setQuery] = useState('')
  const all = recorder.catalog.list()
  const found = useMemo(() => search(all, query), [all, query])

  return (
    <>
      <div className="master">
        <div className="toolbar">
          <input
            aria-label="Search atoms"
            onChange={({ target }) => setQuery(target.value)}
            onKeyDown={({ key }) => key === 'Enter' && workspace.choose(found[0])}
            placeholder="Search atoms, selectors and params"
            spellCheck={false}
          />
          <span className="muted">
            {found !== all && `${formatCount(found.length)} of `}
            {countOf(all.length, 'node')}
          </span>
        </div>
        <div aria-hidden className="columns">
          <span className="name">Name</span>
          <span className="fill">State</span>
          <span className="status">Status</span>
          <span className="figure">Dependents</span>
        </div>
        <RowList
          chosen={chosen}
          items={found}
          keyOf={entry => entry.id}
          label="Nodes"
          onChoose={entry => workspace.choose(entry)}
          renderRow={entry => renderRow(entry, topology.linksOf(entry))}
        />
      </div>
      {chosen ? (
        <EntryDetail entry={chosen} key={chosen.id} workspace={workspace} />
      ) : (
        <p className="detail blank">Choose a node to see its state, and why it last evaluated.</p>
      )}
    </>
  )
}

function renderRow(entry: Entry, { dependents, outsiders }: Links): ReactElement {
  return (
    <>
      <span className="name">
        {entry.scope && (
          <span className="scope" title={entry.scope}>
            {entry.scope}
          </span>
        )}
        <EntryLabel entry={entry} />
        {entry.isOverridden && <span className="tag">overridden</span>}
        <ActivityTag entry={entry} />
      </span>
      <code className="fill muted">{previewState(entry)}</code>
      <span className="status" data-status={entry.status}>
        {entry.status}
      </span>
      <span className="figure">{formatCount(dependents.length + outsiders.length)}</span>
    </>
  )
}

/** One state that throws must not take the whole list with it. */
function previewState(entry: Entry): string {
  try {
    return preview(entry.state)
  } catch {
    return '(unreadable)'
  }
}
