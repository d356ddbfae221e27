import { useState, useSyncExternalStore, type KeyboardEvent, type ReactElement } from 'react'
import { messageOf } from '../../codec/messageOf.js'
import type { Recorder } from '../model/Recorder.js'
import { AtomsView } from './AtomsView.js'
import { Boundary } from './Boundary.js'
import { GraphView } from './graph/GraphView.js'
import { Grip } from './Grip.js'
import { Icon, IconButton } from './Icon.js'
import { SnapshotButtons } from './SnapshotButtons.js'
import { TimelineView } from './TimelineView.js'
import type { Notice, View, Workspace } from './workspace.js'

const views = { Atoms: AtomsView, Graph: GraphView, Timeline: TimelineView }

interface Props {
  height: number
  onClose(): void
  onResize(height: number): void
  onSwitchTheme(): void
  recorder: Recorder
  takesFocus: boolean
}

/** The open Inspector. It alone subscribes, and all that is below it reads the recorder afresh. */
export function Panel(props: Props): ReactElement {
  const { height, onClose, recorder } = props
  const [view, setView] = useState<View>('Atoms')
  const [chosenId, setChosenId] = useState<string>()
  const [notice, setNotice] = useState<Notice>()
  useSyncExternalStore(recorder.subscribe, recorder.getVersion)

  const workspace: Workspace = {
    chosen: recorder.catalog.find(chosenId),
    recorder,
    act(action) {
      try {
        action()
      } catch (error) {
        setNotice({ isError: true, text: `The app threw an error: ${messageOf(error)}` })
      }
      recorder.refresh()
    },
    choose(entry, nextView = view) {
      setChosenId(entry?.id)
      setView(nextView)
    },
  }
  const Content = views[view]

  return (
    <section
      aria-label="ionium Inspector"
      className="panel"
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
      style={{ height }}
    >
      <Grip height={height} onResize={props.onResize} />
      <header>
        <Icon name="logo" />
        <strong title="The ecosystem's id">{recorder.ecosystem.id}</strong>
        <Tabs onChange={setView} takesFocus={props.takesFocus} view={view} />
        <SnapshotButtons onNotice={setNotice} recorder={recorder} />
        <IconButton label="Switch theme" name="theme" onClick={props.onSwitchTheme} />
        <IconButton label="Close" name="close" onClick={onClose} />
      </header>
      {notice && (
        <p className="notice" role={notice.isError ? 'alert' : 'status'}>
          <span>{notice.text}</span>
          <IconButton label="Dismiss" name="close" onClick={() => setNotice(undefined)} />
        </p>
      )}
      <div aria-label={view} className="view" role="tabpanel">
        <Boundary key={view}>
          <Content workspace={workspace} />
        </Boundary>
      </div>
    </section>
  )
}

interface TabsProps {
  onChange(view: View): void
  takesFocus: boolean
  view: View
}

function Tabs({ onChange, takesFocus, view }: TabsProps): ReactElement {
  const names = Object.keys(views) as View[]

  function onKeyDown({ currentTarget, key }: KeyboardEvent): void {
    const step = { ArrowLeft: names.length - 1, ArrowRight: 1 }[key]
    if (step === undefined) return
    const index = (names.indexOf(view) + step) % names.length
    onChange(names[index])
    currentTarget.querySelectorAll('button')[index].focus()
  }

  return (
    <div onKeyDown={onKeyDown} role="tablist">
      {names.map(name => (
        <button
          aria-selected={name === view}
          autoFocus={takesFocus && name === view}
          key={name}
          onClick={() => onChange(name)}
          role="tab"
          tabIndex={name === view ? 0 : -1}
        >
          {name}
        </button>
      ))}
    </div>
  )
}
