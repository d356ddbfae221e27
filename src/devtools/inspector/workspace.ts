import type { Entry } from '../model/Entry.js'
import type { Recorder } from '../model/Recorder.js'

/** The tabs of the panel. */
export type View = 'Atoms' | 'Graph' | 'Timeline'

/** A message under the panel's header. */
export interface Notice {
  readonly isError?: boolean
  readonly text: string
}

/** What the views share. */
export interface Workspace {
  /** The node that is being looked at. It is kept by id, so a successor takes its place. */
  readonly chosen: Entry | undefined
  readonly recorder: Recorder
  /** Does something to the app, and shows the result, or the error. */
  act(action: () => void): void
  choose(entry: Entry | undefined, view?: View): void
}

/** The props of a component that needs nothing else. */
export interface ViewProps {
  workspace: Workspace
}
