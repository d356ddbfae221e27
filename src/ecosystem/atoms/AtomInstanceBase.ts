import { brandOf } from '../../store/is.js'
import {
  addDependent,
  INSTANCE,
  KeyedNode,
  type Cleanup,
  type Container,
  type DependentConfig,
  type LifecycleStatus,
} from '../nodes/index.js'
import type { AnyAtomInstance } from './generics.js'

export function isInstance(value: unknown): value is AnyAtomInstance {
  return brandOf(value) === INSTANCE
}

/** What every atom instance has, however it holds its state. */
export abstract class AtomInstanceBase<
  State = unknown,
  Params extends unknown[] = unknown[],
  Template = unknown,
> extends KeyedNode<State> {
  static get $$typeof(): symbol {
    return INSTANCE
  }

  /** Where it is in its life. */
  declare status: LifecycleStatus
  /** The template that runs: the override, if one applied. */
  readonly template: Template
  /** The params of the call that created it. */
  readonly params: Params

  /** @internal */
  constructor(container: Container, template: Template, id: string, params: Params) {
    super(container, id)
    this.template = template
    this.params = params
  }

  /** Returns the current state. */
  abstract getState(): State

  /** Keeps the instance alive, and calls `callback` after it changes. Returns the remover. */
  addDependent(config?: DependentConfig<State>): Cleanup {
    return addDependent(this, config)
  }

  /** Destroys the instance, unless it has dependents. With `force`, those get a new instance. */
  destroy(force?: boolean): void {
    this.end(force)
  }
}
