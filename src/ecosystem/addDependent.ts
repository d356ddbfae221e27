import { EXPLICIT, EXTERNAL, type EdgeLabel } from './edges.js'
import { ExternalDependent } from './ExternalDependent.js'
import type { KeyedNode } from './KeyedNode.js'
import { latestReasons, stateReason } from './reasons.js'
import type { Cleanup } from './types/atoms.js'
import type { DependentCallback, DependentConfig, EvaluationReason } from './types/graph.js'

const DEFAULT_LABEL: EdgeLabel = { flags: EXPLICIT | EXTERNAL, operation: 'addDependent' }

class CallbackDependent extends ExternalDependent {
  /** Why the next call comes, unless that is a change of state. */
  private reason: EvaluationReason | undefined = undefined
  /** The state as of the last call. */
  private seen: unknown

  constructor(
    source: KeyedNode,
    label: EdgeLabel,
    readonly callback: DependentCallback | undefined,
  ) {
    super(source, label)
    this.seen = source.value
  }

  inform(reason: EvaluationReason): void {
    this.reason = reason
  }

  onChange(): void {
    const { callback, deps, seen, source } = this
    this.seen = source.value
    if (callback === undefined) return

    const reason = this.reason ?? stateReason(source, this.label.operation, seen)
    if (this.reason !== undefined) this.reason = undefined
    else if (source.isChangeExplained) reason.reasons = latestReasons(source)
    callback(deps === undefined ? 'Destroyed' : 'Updated', source.value, reason)
  }
}

export function addDependent<State>(
  source: KeyedNode<State>,
  { callback, operation }: DependentConfig<State> = {},
): Cleanup {
  const label = operation === undefined ? DEFAULT_LABEL : { ...DEFAULT_LABEL, operation }
  const dependent = new CallbackDependent(source, label, callback)
  dependent.subscribe()
  return dependent.stop.bind(dependent)
}
