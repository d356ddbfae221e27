import { memo, type ReactElement } from 'react'
import type { Moment } from '../model/Timeline.js'
import { preview } from '../values/preview.js'
import { countOf, formatCount } from '../values/words.js'
import { EntryLabel } from './EntryLabel.js'
import { MomentDetail } from './MomentDetail.js'
import { RowList } from './RowList.js'
import type { ViewProps } from './workspace.js'

/** The recorded flushes, newest first, beside the one that was travelled to, or else the latest. */
export function TimelineView({ workspace }: ViewProps): ReactElement {
  const { timeline } = workspace.recorder
  const { isPaused, latest, moments, visited } = timeline
  const travelTo = (moment: Moment): void => workspace.act(() => timeline.travelTo(moment))
  const toggle = (): void => (isPaused ? timeline.resume() : timeline.pause())

  return (
    <>
      <div className="master narrow">
        <div className="toolbar">
          <button onClick={() => workspace.act(toggle)}>{isPaused ? 'Resume' : 'Pause'}</button>
          <button onClick={() => workspace.act(() => timeline.clear())}>Clear</button>
          <span className="fill muted recording" data-paused={isPaused}>
            {visited && `Travelled to #${visited.number}`}
            {!visited && `${isPaused ? 'Paused' : 'Recording'} · choose a row to travel to it`}
          </span>
          {visited && visited !== latest && (
            <button className="primary" onClick={() => travelTo(latest)}>
              Back to latest
            </button>
          )}
        </div>
        <RowList
          chosen={visited}
          items={[...moments].reverse()}
          keyOf={moment => moment.number}
          label="Flushes"
          onChoose={travelTo}
          renderRow={moment => (
            <MomentRow isUndone={!!visited && moment.number > visited.number} moment={moment} />
          )}
        />
      </div>
      <MomentDetail key={visited?.number} moment={visited ?? latest} workspace={workspace} />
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
