import type { Reader } from './Reader.js'
import type { View } from './View.js'

/** One hook call in one component, for as long as that is mounted. It has one reader at a time. */
export class Subscription {
  /** Sets the component's state. */
  send: ((view: View) => void) | undefined = undefined
  committed: Reader | undefined = undefined
  /** The view of a new reader, between its render and its commit. */
  draft: View | undefined = undefined
  /** Set by React while the component's layout effects are, so not while it is hidden. */
  readonly visible: { current: Reader | null } = { current: null }

  /** Nothing notifies a reader that has not committed, so React asks before it does. */
  readonly isDraftOutdated = (): boolean => {
    const { draft } = this
    return draft !== undefined && !draft.reader.isHydrating && !draft.reader.isCurrent(draft)
  }

  beginRender(send: (view: View) => void): void {
    this.send = send
    this.draft = undefined
  }

  /** A render may have committed a newer view than the one in React's state. */
  newest(sent: View | undefined): View | undefined {
    const shown = this.committed?.shown
    return sent !== undefined && sent.reader === shown?.reader && sent.at > shown.at ? sent : shown
  }
}
