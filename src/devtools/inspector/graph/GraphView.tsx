import { useMemo, useState, type ReactElement } from 'react'
import { search } from '../../model/Catalog.js'
import type { Entry } from '../../model/Entry.js'
import { pictureOf, type Box } from '../../model/picture.js'
import { formatCount } from '../../values/words.js'
import { EntryDetail } from '../EntryDetail.js'
import { EntryLabel } from '../EntryLabel.js'
import type { ViewProps } from '../workspace.js'
import { Drawing } from './Drawing.js'

/** The dependency graph, or the chosen node's neighbourhood beside that node. */
export function GraphView({ workspace }: ViewProps): ReactElement {
  const { chosen, recorder } = workspace
  const { topology } = recorder
  const [opened, setOpened] = useState<string[]>([])
  const picture = useMemo(() => pictureOf(topology, chosen, opened), [topology, chosen, opened])

  function choose(entry: Entry | undefined): void {
    setOpened([])
    workspace.choose(entry)
  }

  function activate({ badge, entries: [entry] }: Box): void {
    const { family } = entry
    if (badge === undefined) choose(entry)
    else if (opened.includes(family)) setOpened(opened.filter(each => each !== family))
    else setOpened([...opened, family])
  }

  return (
    <>
      <div className="master">
        <div className="toolbar">
          <Finder entries={topology.entries} onChoose={choose} />
          {chosen && <button onClick={() => choose(undefined)}>Whole graph</button>}
          {opened.length > 0 && <button onClick={() => setOpened([])}>Fold families</button>}
          <span className="fill muted">
            {picture.omitted > 0 &&
              `${formatCount(picture.omitted)} more are not drawn. Find one to see its neighbourhood.`}
          </span>
          <span className="legend muted">dynamic</span>
          <span className="legend muted static">static</span>
        </div>
        <Drawing chosen={chosen} key={chosen?.id} onActivate={activate} picture={picture} />
      </div>
      {chosen && <EntryDetail entry={chosen} key={chosen.id} workspace={workspace} />}
    </>
  )
}

function Finder(props: { entries: Entry[]; onChoose(entry: Entry): void }): ReactElement {
  const { entries, onChoose } = props
  const [query, setQuery] = useState('')
  const found = useMemo(() => (query ? search(entries, query).slice(0, 8) : []), [entries, query])

  function choose(entry: Entry): void {
    setQuery('')
    onChoose(entry)
  }

  return (
    <div className="finder">
      <input
        aria-label="Find a node"
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={({ key }) => key === 'Enter' && found.length > 0 && choose(found[0])}
        placeholder="Find a node"
        spellCheck={false}
        value={query}
      />
      {found.length > 0 && (
        <div className="matches">
          {found.map(entry => (
            <button className="quiet" key={entry.id} onClick={() => choose(entry)}>
              <EntryLabel entry={entry} />
            </button>
          ))}
        </div>
      )}
    </div>
  )
}
