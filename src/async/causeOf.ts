import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import type { KeyedNode } from '../ecosystem/nodes/index.js'
import { isComputation, isSame, linksFrom, walk, type GraphNode } from '../graph/index.js'
import { isSameProgress, progressIn } from './progress.js'
import { REFRESH, type Run } from './Run.js'

/**
 * Why an atom is evaluating. With `none` its factory would do just what it did before, and so it
 * would with `longerWait`, when what it is waiting for has started over.
 */
export type Cause = 'none' | 'longerWait' | 'refresh' | 'ordinary'

/** Call it as the evaluation begins, with the run before it. */
export function causeOf(instance: AnyAtomInstance, last: Run | undefined): Cause {
  if (last === undefined) return 'ordinary'
  let cause: Cause | undefined
  let hasNewPromise = false

  for (let note = instance.extras?.notes; note; note = note.next) {
    const { operation, type } = note.toReason()
    if (type === 'promise changed') hasNewPromise = true
    else if (operation === REFRESH) cause = 'refresh'
    else return 'ordinary'
  }

  for (const link of linksFrom(instance)) {
    const dep = link.dep as AnyAtomInstance
    const isChanged =
      dep.changedAt > last.readAt || (isComputation(dep) && !isSame(link.value, dep.value))
    if (!isChanged) continue

    if (isSameToNeed(link.value, dep, last)) cause ??= 'none'
    // A refresh that waits at a `need` stays one. Any other run that waits is loading already.
    else if (last.awaited.includes(dep) || isRefreshedOnly(dep, last.readAt)) cause = 'refresh'
    else return 'ordinary'
  }

  if (hasNewPromise && cause !== 'refresh')
    return last.awaited.length > 0 ? 'longerWait' : 'ordinary'
  return cause ?? 'ordinary'
}

/** Whether `run` has only needed `dep`, and would find the data or the error that was in `before`. */
function isSameToNeed(before: unknown, dep: AnyAtomInstance, run: Run): boolean {
  if (!run.needed.includes(dep) || run.followed?.includes(dep)) return false
  const then = progressIn(before)
  const now = then && progressIn(dep.value)
  return !!now && isSameProgress(then, now)
}

/** Whether all that has changed `root` since a time goes back to refreshes. */
function isRefreshedOnly(root: GraphNode, since: number): boolean {
  if (ordinaryAtOf(root) > since) return false

  let isRefresh = true
  walk(root, new Set(), node => {
    isRefresh &&= ordinaryAtOf(node) <= since
    if (!isRefresh || (node as KeyedNode).extras?.driver) return []
    const changed = linksFrom(node).filter(
      ({ dep, version }) => dep.changedAt > since && version <= since,
    )
    isRefresh = changed.length > 0
    return changed.map(({ dep }) => dep)
  })
  return isRefresh
}

/** The clock at the latest change that began at `node`, and was no refresh. */
function ordinaryAtOf(node: GraphNode): number {
  const driver = (node as KeyedNode).extras?.driver as { ordinaryAt: number } | undefined
  return driver ? driver.ordinaryAt : node.writtenAt
}
