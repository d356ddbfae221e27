import { memo, useState, type ReactElement } from 'react'
import type { Moment } from '../model/Timeline.js'
import { preview } from '../values/preview.js'
import { countOf, formatCount } from '../values/words.js'
import { EntryLabel } from './EntryLabel.js'
import { MomentDetail } from './MomentDetail.js'
import { RowList } from './RowList.js'
import type { ViewProps } from './workspace.js'

/** The recorded flushes, newest first, beside the chosen one, or else the latest. */
export function TimelineView({ workspace }: ViewProps): ReactElement {
  const { timeline } = workspace.recorder
  const { isPaused, latest, moments, visited } = timeline
  const [picked, pick] = useState(visited)
  // The row may have been cleared, or have grown too old.
  const chosen = picked && moments.includes(picked) ? picked : undefined
  function travelTo(moment: Moment): void {
    pick(moment)
    workspace.act(() => timeline.travelTo(moment))
  }
  const toggle = (): void => (isPaused ? timeline.resume() : timeline.pause())

  return (
    <>
      <div className="master narrow">
        <div className="toolbar">
          <button onClick={() => workspace.act(toggle)}>{isPaused ? 'Resume' : 'Pause'}</button>
          <button onClick={() => workspace.act(() => timeline.clear())}>Clear</button>
          <span className="fill muted recording" data-paused={isPaused}>
            {visited && `Travelled to #${visited.number}`}
            {!visited && (isPaused ? 'Paused' : 'Recording')}
          </span>
          {chosen && chosen !== visited && (
            <button
              onClick={() => travelTo(chosen)}
              title="Gives the app that state. Its effects run"
            >
              Travel to #{chosen.number}
            </button>
          )}
          {visited && visited !== latest && (
            <button className="primary" onClick={() => travelTo(latest)}>
              Back to latest
            </button>
          )}
        </div>
        <RowList
          chosen={chosen}
          items={[...moments].reverse()}
          keyOf={moment => moment.number}
          label="Flushes"
          onChoose={moment => pick(moment)}
          renderRow={moment => (
            <MomentRow isUndone={!!visited && moment.number > visited.number} moment={moment} />
          )}
        />
      </div>
      <MomentDetail key={chosen?.number} moment={chosen ?? latest} workspace={workspace} />
    </>
  )
}

interface RowProps {
  isUndone: boolean
  moment: Moment
}

const MomentRow = /* @__PURE__ */ memo(function MomentRow(props: RowProps): ReactElement {
  const { at, evaluations, number } = props.moment
  return (
    <span className="moment" data-undone={props.isUndone}>
      <span className="number muted">#{number}</span>
      <span className="fill">{titleOf(props.moment)}</span>
      <span className="muted">
        {evaluations.length > 0 && countOf(evaluations.length, 'evaluation')}
      </span>
      <time className="muted">{new Date(at).toTimeString().slice(0, 8)}</time>
    </span>
  )
})

function titleOf({ evaluations, landmark, writes }: Moment): ReactElement {
  if (landmark !== undefined) return <i>{landmark}</i>
  if (writes.size === 0) return <EntryLabel entry={evaluations[0].entry} />

  const [{ action, after, entry }] = writes.values()
  const count = [...writes.keys()].filter(({ family }) => family === entry.family).length
  return (
    <>
      <EntryLabel count={count} entry={entry} />{' '}
      <code className="muted">
        {writes.size === 1 && (action ?? `= ${preview(after, 60)}`)}
        {writes.size > count && `and ${formatCount(writes.size - count)} more`}
      </code>
    </>
  )
}
