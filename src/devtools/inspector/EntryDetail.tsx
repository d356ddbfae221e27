import type { ReactElement } from 'react'
import { causeOf, explain } from '../model/causes.js'
import type { Entry } from '../model/Entry.js'
import { countOf, formatCount, formatDuration } from '../values/words.js'
import { Boundary } from './Boundary.js'
import { ActivityTag, EntryLabel, EntryLink } from './EntryLabel.js'
import { Paged } from './Paged.js'
import { StateEditor } from './StateEditor.js'
import { ValueTree } from './ValueTree.js'
import type { ViewProps } from './workspace.js'

type Props = ViewProps & { entry: Entry }

/** All about one node, and what can be done to it. */
export function EntryDetail({ entry, workspace }: Props): ReactElement {
  const { destroy, evaluations, invalidate, lastTime, params, totalTime } = entry
  const { dependencies, dependents, outsiders } = workspace.recorder.topology.linksOf(entry)

  return (
    <aside aria-label="Chosen node" className="detail">
      <div className="toolbar">
        <h2 className="fill">
          <EntryLabel entry={entry} />
        </h2>
        <ActivityTag entry={entry} />
        {invalidate && <button onClick={() => workspace.act(invalidate)}>Invalidate</button>}
        {destroy && <button onClick={() => workspace.act(destroy)}>Destroy</button>}
      </div>
      <div className="sheet">
        <p className="muted">
          {entry.status} {entry.kind}
          {entry.scope && ` in ${entry.scope}`}
          {entry.isOverridden && ', overridden'} · {countOf(evaluations, 'evaluation')} recorded
          {evaluations > 0 &&
            ` · last ${formatDuration(lastTime)}, ${formatDuration(totalTime)} in all`}
        </p>
        <Relatives
          entries={entry.awaited.map(node => workspace.recorder.catalog.entryOf(node))}
          title="Waiting for"
          workspace={workspace}
        />
        <Why entry={entry} workspace={workspace} />
        <Boundary>
          <StateEditor entry={entry} workspace={workspace} />
          {params.length > 0 && <h3>Params</h3>}
          {params.map((param, index) => (
            <ValueTree key={index} value={param} />
          ))}
        </Boundary>
        <Relatives
          entries={dependencies.map(({ from }) => from)}
          title="Dependencies"
          workspace={workspace}
        />
        <Relatives
          entries={dependents.map(({ to }) => to)}
          outsiders={outsiders}
          title="Dependents"
          workspace={workspace}
        />
      </div>
    </aside>
  )
}

function Why({ entry, workspace }: Props): ReactElement | null {
  const reasons = entry.node.prevReasons
  if (reasons.length === 0) return null

  const causes = reasons.slice(0, 3).map(reason => causeOf(reason, workspace.recorder.catalog))
  return (
    <>
      <h3>Why it last evaluated</h3>
      <p>Because {explain(causes, reasons.length)}</p>
    </>
  )
}

interface RelativesProps extends ViewProps {
  entries: Entry[]
  outsiders?: string[]
  title: string
}

function Relatives(props: RelativesProps): ReactElement | null {
  const { entries, outsiders = [], title, workspace } = props
  if (entries.length + outsiders.length === 0) return null

  const operations = new Map<string, number>()
  for (const name of outsiders) operations.set(name, (operations.get(name) ?? 0) + 1)

  return (
    <>
      <h3>{title}</h3>
      <div className="chips">
        {[...operations].map(([operation, count]) => (
          <code className="muted" key={operation}>
            {operation} {count > 1 && `×${formatCount(count)}`}
          </code>
        ))}
        <Paged pageSize={8} total={entries.length}>
          {count =>
            entries
              .slice(0, count)
              .map(entry => <EntryLink entry={entry} key={entry.id} workspace={workspace} />)
          }
        </Paged>
      </div>
    </>
  )
}
