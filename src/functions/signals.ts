import { cleanUp, isKeyed, type Container } from '../ecosystem/nodes/index.js'
import { isLazy, isRunning, linksFrom, WeakCollection, type GraphNode } from '../graph/index.js'

/** All that the signal of `atomAbortSignal` needs of an instance. */
export interface Abortable extends GraphNode {
  readonly container: Container
  /** Made when the present computation first asks for its signal. */
  readonly controller: AbortController | undefined
  /** Dependents with a signal, which aborts when this changes, even if they are dormant. */
  signalled: WeakCollection<Abortable> | undefined
}

export function abortSignal({ container, controller }: Abortable): void {
  if (controller?.signal.aborted === false) cleanUp(() => controller.abort(), container)
}

/** Lets the function atoms that `atom` has read reach its signal. */
export function followSignal(atom: Abortable): void {
  if (atom.controller === undefined) return
  for (const { dep } of linksFrom(atom)) {
    // No other lazy node belongs to an ecosystem.
    if (isLazy(dep) && isKeyed(dep))
      ((dep as GraphNode as Abortable).signalled ??= new WeakCollection()).add(atom)
  }
}

/** `atom` has changed, or has been destroyed. */
export function abortDependents(atom: Abortable): void {
  const dependents = atom.signalled?.list() ?? []
  atom.signalled = undefined

  for (const dependent of dependents) {
    if (dependent.controller === undefined || isRunning(dependent)) continue
    if (linksFrom(dependent).some(({ dep }) => dep === atom)) abortSignal(dependent)
  }
}
