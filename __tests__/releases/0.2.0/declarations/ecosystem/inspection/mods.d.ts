import type { ActionChain } from '../../store/index.js';
import type { AnyAtomInstance } from '../atoms/generics.js';
import type { AnyAtomTemplate } from '../atoms/generics.js';
import type { AtomStateType } from '../atoms/generics.js';
import type { AtomFunction } from '../nodes/attachments.js';
import type { DependentCallback } from '../nodes/addDependent.js';
import type { EvaluationReason } from '../nodes/EvaluationReason.js';
import type { LifecycleStatus } from '../nodes/KeyedNode.js';
import type { PublicEcosystem } from '../nodes/Container.js';
import type { AnySelectorCache } from '../selectors/definitions.js';
/** A mounted function atom. It reads like a selector cache, and is reported as one. */
type MountedFunction = Pick<import('../selectors/definitions.js').AnySelectorCache, 'args' | 'ecosystem' | 'id' | 'isDestroyed' | 'nextReasons' | 'prevReasons' | 'result'> & {
    /** The function that it was read by, whether or not that is overridden. */
    readonly atom: import('../nodes/attachments.js').AtomFunction;
    readonly isOverridden: boolean;
};
type SharedMountedFunction = [MountedFunction][0];
export type { SharedMountedFunction as MountedFunction };
/** Anything that an ecosystem's graph shows. */
export type EcosystemNode = AnyAtomInstance | import('../selectors/definitions.js').AnySelectorCache | MountedFunction;
/** An edge, as plugins see it. */
export interface DependentEdge {
    callback?: DependentCallback;
    /** The `performance.now()` at which a plugin first saw it. */
    createdAt: number;
    /** A sum of 1 (made by `addDependent`), 2 (external) and 4 (static). */
    flags: number;
    operation: string;
}
type EdgeChange = {
    dependency: EcosystemNode;
    /** A node, or the key of an external dependent. */
    dependent: EcosystemNode | string;
    edge: DependentEdge;
};
type SharedEdgeChange = [EdgeChange][0];
export type { SharedEdgeChange as EdgeChange };
type StateChange = {
    /** For an instance, what its store was given. */
    action?: ActionChain;
    cache?: import('../selectors/definitions.js').AnySelectorCache | MountedFunction;
    instance?: AnyAtomInstance;
    newState: AtomStateType<AnyAtomInstance>;
    oldState: AtomStateType<AnyAtomInstance>;
    reasons: EvaluationReason[];
};
type SharedStateChange = [StateChange][0];
export type { SharedStateChange as StateChange };
type StateWrite = {
    action: ActionChain;
    instance: AnyAtomInstance;
    newState: AtomStateType<AnyAtomInstance>;
    oldState: AtomStateType<AnyAtomInstance>;
};
type SharedStateWrite = [StateWrite][0];
export type { SharedStateWrite as StateWrite };
/** What each mod reports. */
export interface ModPayloadMap {
    ecosystemWiped: {
        ecosystem: import('../nodes/Container.js').PublicEcosystem;
    };
    edgeCreated: EdgeChange;
    edgeRemoved: EdgeChange;
    /** `time` is in milliseconds, and includes nested evaluations. */
    evaluationFinished: {
        node: EcosystemNode;
        time: number;
    };
    /** The end of a flush in which some state of this ecosystem changed, or some node evaluated. */
    flushFinished: {
        ecosystem: import('../nodes/Container.js').PublicEcosystem;
    };
    instanceReused: {
        instance: AnyAtomInstance;
        template: AnyAtomTemplate;
    };
    stateChanged: StateChange;
    /** A change of state that its own evaluation did not make. It comes just before its `stateChanged`. */
    stateWritten: StateWrite;
    statusChanged: {
        newStatus: LifecycleStatus;
        node: EcosystemNode;
        oldStatus: LifecycleStatus;
    };
}
/** A kind of event that a plugin can turn on. */
export type Mod = keyof ModPayloadMap;
/** What `ecosystem.modBus` is given. */
export type ModAction = {
    [M in Mod]: {
        payload: ModPayloadMap[M];
        type: M;
    };
}[Mod];
