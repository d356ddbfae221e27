import { EXPLICIT, EXTERNAL, ExternalDependent, type EdgeLabel } from '../ecosystem/nodes/index.js'
import {
  batch,
  ensureFresh,
  isSameOutcome,
  markDirty,
  outcomeOf,
  withOwner,
  type Outcome,
} from '../graph/index.js'
import { detailedTypeof } from '../store/detailedTypeof.js'
import type { FunctionAtom } from './FunctionAtom.js'
import type { FunctionAtoms } from './FunctionAtoms.js'
import type { AnyAtom, AtomWatcher } from './types.js'

const LABEL: EdgeLabel = { flags: EXPLICIT | EXTERNAL, operation: 'watch' }

/** One `watch` call. It outlives an instance that an override or a reset has replaced. */
interface Watch {
  readonly listener: () => unknown
  watcher?: Watcher
  seen?: Outcome
}

class Watcher extends ExternalDependent<FunctionAtom> {
  constructor(
    private readonly watch: Watch,
    source: FunctionAtom,
  ) {
    super(source, LABEL)
    watch.watcher = this
    ensureFresh(source)
    watch.seen ??= outcomeOf(source)
    this.subscribe()
  }

  onChange(): void {
    const { source, watch } = this
    const { args, atom, container, isDestroyed, table } = source
    if (source.family.isFinal) return
    // The new watcher takes a turn of its own, which comes after the successor's effects.
    if (isDestroyed) return markDirty(new Watcher(watch, table.findOrAdd(atom, args)))
    if (isSameOutcome(watch.seen!, source)) return

    watch.seen = outcomeOf(source)
    withOwner(container, watch.listener)
  }
}

export function watch(
  table: FunctionAtoms,
  atom: AnyAtom,
  args: unknown[],
  listener: unknown,
): AtomWatcher {
  if (typeof listener !== 'function') {
    throw new TypeError(`watch takes a listener last. Received ${detailedTypeof(listener)}`)
  }

  const state: Watch = { listener: listener as Watch['listener'] }
  const clear = createClear(state)
  try {
    batch(() => new Watcher(state, table.findOrAdd(atom, args)))
  } catch (error) {
    // In a deferral, this error wins over any that the cleanups throw.
    batch(() => {
      clear()
      throw error
    })
  }
  return {
    clear,
    [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: clear,
  } as unknown as AtomWatcher
}

/** A function of its own, so that a cleared watcher holds neither the atom nor the listener. */
function createClear(state: Watch | undefined): () => void {
  return () => {
    const watcher = state?.watcher
    state = undefined
    if (watcher !== undefined) batch(() => watcher.stop())
  }
}
