import { KeyedNode } from '../KeyedNode.js';
import type { Cleanup, LifecycleStatus } from '../types/atoms.js';
import type { DependentConfig } from '../types/graph.js';
/** What every atom instance has, however it holds its state. */
export declare abstract class AtomInstanceBase<State = unknown, Params extends unknown[] = unknown[], Template = unknown> extends KeyedNode<State> {
    static get $$typeof(): symbol;
    /** Where it is in its life. */
    status: LifecycleStatus;
    /** The template that runs: the override, if one applied. */
    readonly template: Template;
    /** The params of the call that created it. */
    readonly params: Params;
    /** Returns the current state. */
    abstract getState(): State;
    /** Keeps the instance alive, and calls `callback` after it changes. Returns the remover. */
    addDependent(config?: DependentConfig<State>): Cleanup;
    /** Destroys the instance, unless it has dependents. With `force`, those get a new instance. */
    destroy(force?: boolean): void;
}
