import { KeyedNode } from '../nodes/KeyedNode.js';
import { type Cleanup } from '../nodes/cleanUp.js';
import { type DependentConfig } from '../nodes/addDependent.js';
import { type LifecycleStatus } from '../nodes/KeyedNode.js';
import type { AnyAtomInstance } from './generics.js';
export declare function isInstance(value: unknown): value is AnyAtomInstance;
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
    addDependent(config?: import('../nodes/addDependent.js').DependentConfig<State>): Cleanup;
    /** Destroys the instance, unless it has dependents. With `force`, those get a new instance. */
    destroy(force?: boolean): void;
}
