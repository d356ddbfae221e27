import { hasDependencies } from '../../graph/index.js'
import type { Untyped } from '../../store/actionTypes.js'
import type { Cleanup } from './cleanUp.js'
import { EXPLICIT, EXTERNAL, type EdgeLabel } from './edges.js'
import type { EvaluationReason } from './EvaluationReason.js'
import { ExternalDependent } from './ExternalDependent.js'
import type { KeyedNode } from './KeyedNode.js'
import { latestReasons, stateReason } from './reasons.js'

/** What an external dependent is told. */
export type GraphEdgeSignal = 'Destroyed' | 'Updated'

/** The callback of `addDependent`. */
export type DependentCallback<State = Untyped> = (
  signal: GraphEdgeSignal,
  value: State,
  reason: EvaluationReason<State>,
) => unknown

/** The options of `addDependent`. */
export type DependentConfig<State> = {
  callback?: DependentCallback<State>
  /** The edge's name in reasons and in `viewGraph`. Default: `'addDependent'`. */
  operation?: string
}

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

  /** Whether a call would have nothing to say. */
  get isUpToDate(): boolean {
    return !this.reason && Object.is(this.seen, this.source.value)
  }

  inform(reason: EvaluationReason): void {
    this.reason = reason
  }

  onChange(): void {
    const { callback, seen, source } = this
    this.seen = source.value
    if (callback === undefined) return

    const reason = this.reason ?? stateReason(source, this.label.operation, source.value, seen)
    if (this.reason !== undefined) this.reason = undefined
    else if (source.isChangeExplained) reason.reasons = latestReasons(source)
    callback(hasDependencies(this) ? 'Updated' : 'Destroyed', source.value, reason)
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
