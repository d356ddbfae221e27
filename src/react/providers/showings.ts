import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import { providers } from '../../ecosystem/lifetime/index.js'
import {
  findHydrator,
  pageOf,
  type PageSnapshot,
  type Snapshot,
} from '../../ecosystem/snapshots/index.js'
import type { Showing } from '../binding/Preview.js'
import { useBeforePaint } from '../binding/useBeforePaint.js'

/** A boundary that hydrates late is as old as the page, so what the user has done since is newer. */
export function findPage(
  { container }: Ecosystem,
  snapshot: Snapshot,
  isHydrating: boolean,
): PageSnapshot {
  const { count, since } = providers.of(container)
  return pageOf(container, snapshot, isHydrating && count > 0 ? since : undefined)
}

/** Applies a provider's snapshot whenever that comes on screen. As the first child, it goes first. */
export function Show({ ecosystem, showing }: { ecosystem: Ecosystem; showing: Showing }): null {
  useBeforePaint(() => {
    show(ecosystem, showing, false)
    return () => void (showing.isShown = false)
  }, [showing])
  return null
}

export function show({ container }: Ecosystem, showing: Showing, isServed: boolean): void {
  if (showing.isShown) return
  showing.isShown = true
  // A wipe is newer than every snapshot before it.
  if (showing.page.hydrator === findHydrator(container)) showing.page.show(isServed)
}
