import { useMemo, useState, type ReactElement } from 'react'
import { explain } from '../model/causes.js'
import { chainOf, type Step } from '../model/chain.js'
import type { Evaluation, Moment, Write } from '../model/Timeline.js'
import { ABSENT, differences, type Difference } from '../values/differences.js'
import { preview } from '../values/preview.js'
import { countOf, formatDuration } from '../values/words.js'
import { EntryLabel, EntryLink } from './EntryLabel.js'
import { Paged } from './Paged.js'
import type { ViewProps } from './workspace.js'

const MAX_DIFFERENCES = 12
const MAX_INDENT = 8

type Props = ViewProps & { moment: Moment }

/** What one flush wrote, and what came of that. */
export function MomentDetail({ moment, workspace }: Props): ReactElement {
  const { evaluations, landmark, number, writes } = moment
  const steps = useMemo(() => chainOf(moment), [moment])
  if (landmark !== undefined) return <p className="detail wide blank">{landmark}</p>

  return (
    <aside aria-label="Chosen flush" className="detail wide">
      <div className="toolbar">
        <h2>Flush #{number}</h2>
        <span className="muted">
          {countOf(writes.size, 'write')} · {countOf(evaluations.length, 'evaluation')}
        </span>
      </div>
      <div className="sheet">
        {evaluations.length > 0 && (
          <>
            <h3>What evaluated, and why</h3>
            <Paged pageSize={30} total={steps.length}>
              {count =>
                steps
                  .slice(0, count)
                  .map((step, index) => (
                    <StepLine key={index} moment={moment} step={step} workspace={workspace} />
                  ))
              }
            </Paged>
          </>
        )}
        {writes.size > 0 && <h3>Written</h3>}
        <Paged pageSize={10} total={writes.size}>
          {count =>
            [...writes.values()]
              .slice(0, count)
              .map((write, index) => <WriteDiff key={index} workspace={workspace} write={write} />)
          }
        </Paged>
      </div>
    </aside>
  )
}

function StepLine({ moment, step, workspace }: Props & { step: Step }): ReactElement {
  const { depth, entries, evaluations } = step
  const [first] = entries
  const [isOpen, setIsOpen] = useState(false)
  const canOpen = evaluations.length > 1

  return (
    <div data-depth={depth} style={{ marginLeft: Math.min(depth, MAX_INDENT) * 16 }}>
      <div className="step">
        {canOpen ? (
          <button aria-expanded={isOpen} className="fold" onClick={() => setIsOpen(!isOpen)}>
            <EntryLabel count={entries.size} entry={first} />
          </button>
        ) : entries.size > 1 ? (
          <EntryLabel count={entries.size} entry={first} />
        ) : (
          <EntryLink entry={first} leaves workspace={workspace} />
        )}{' '}
        <Outcome evaluations={evaluations} moment={moment} />
      </div>
      {canOpen && isOpen && (
        <div className="nested">
          <Paged pageSize={10} total={evaluations.length}>
            {count =>
              evaluations.slice(0, count).map((evaluation, index) => (
                <div className="step" key={index}>
                  <EntryLink entry={evaluation.entry} leaves workspace={workspace} />{' '}
                  <Outcome evaluations={[evaluation]} moment={moment} />
                </div>
              ))
            }
          </Paged>
        </div>
      )}
    </div>
  )
}

function Outcome(props: { evaluations: Evaluation[]; moment: Moment }): ReactElement {
  const { evaluations, moment } = props
  if (evaluations.length === 0) return <span className="fill muted">was written</span>

  const causes = evaluations.flatMap(evaluation => evaluation.causes)
  const total = evaluations.reduce((sum, { causeCount }) => sum + causeCount, 0)
  const time = evaluations.reduce((sum, evaluation) => sum + evaluation.time, 0)
  const why = `because ${explain(causes, total)}`

  return (
    <>
      <span className="fill muted" title={why}>
        {why}
      </span>
      {!evaluations.some(({ entry }) => moment.changed.has(entry)) && (
        <span className="tag">same result</span>
      )}
      <span className="muted">{formatDuration(time)}</span>
    </>
  )
}

function WriteDiff({ workspace, write }: ViewProps & { write: Write }): ReactElement {
  const found = useMemo(() => firstDifferences(write), [write])

  return (
    <div className="write">
      <div>
        <EntryLink entry={write.entry} leaves workspace={workspace} />{' '}
        {write.action && <span className="tag">{write.action}</span>}
      </div>
      <div className="diff">
        {found.slice(0, MAX_DIFFERENCES).map(({ after, before, path }, index) => (
          <div key={index}>
            {path && <span className="key">{path.replace(/^\./, '')}: </span>}
            {before !== ABSENT && <del>{preview(before, 80)}</del>}
            {before !== ABSENT && after !== ABSENT && ' → '}
            {after !== ABSENT && <ins>{preview(after, 80)}</ins>}
          </div>
        ))}
        {found.length > MAX_DIFFERENCES && <span className="muted">and more</span>}
        {found.length === 0 && <span className="muted">the same contents as before</span>}
      </div>
    </div>
  )
}

function firstDifferences({ after, before }: Write): Difference[] {
  const found: Difference[] = []
  for (const each of differences(before, after)) if (found.push(each) > MAX_DIFFERENCES) break
  return found
}
