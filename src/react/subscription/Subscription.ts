import { isReact18 } from '../isReact18.js'
import type { Reader } from './Reader.js'
import type { View } from './View.js'

/**
 * Nothing notifies a reader that has not committed, so React has to ask, which takes a costly hook.
 * The first to mount in each slice of a render is the scout: it has that hook, and asks for all.
 */
let scout: Subscription | undefined

/** A render is about to suspend, and React may discard the scout with it. */
export function dismissScout(): void {
  scout = undefined
}

function isOutdated(draft: View | undefined): boolean {
  return draft !== undefined && !draft.reader.isHydrating && !draft.reader.isCurrent(draft)
}

/** One hook call in one component, for as long as that is mounted. It has one reader at a time. */
export class Subscription {
  /** Sets the component's state. */
  send: ((view: View) => void) | undefined = undefined
  committed: Reader | undefined = undefined
  /** The view of a new reader, between its render and its commit. */
  draft: View | undefined = undefined

  /** For a scout: the subscriptions that it answers for until it commits, itself included. */
  private party: Subscription[] | undefined = undefined
  private isPartyOutdated: (() => boolean) | undefined = undefined

  /** Returns a check for React to make before it commits, if this is a scout. */
  beginRender(send: (view: View) => void, mayHydrate: boolean): (() => boolean) | undefined {
    if (this.send === undefined) {
      // React 18's StrictMode discards the hooks of a first pass, and would take the scout along.
      if (mayHydrate || isReact18 || scout === undefined) this.becomeScout()
      scout!.party!.push(this)
    }
    // React DevTools runs components with setters that do nothing.
    this.send ??= send
    this.draft = undefined
    return this.isPartyOutdated
  }

  commit(reader: Reader): void {
    this.committed = reader
    this.draft = this.party = scout = undefined
  }

  /** A render may have committed a newer view than the one in React's state. */
  newest(sent: View | undefined): View | undefined {
    const shown = this.committed?.shown
    return sent !== undefined && sent.reader === shown?.reader && sent.at > shown.at ? sent : shown
  }

  private becomeScout(): void {
    if (scout === undefined) void Promise.resolve().then(() => (scout = undefined))
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is published, not renamed.
    scout = this
    this.party = []
    this.isPartyOutdated = () => this.party?.some(({ draft }) => isOutdated(draft)) ?? false
  }
}
