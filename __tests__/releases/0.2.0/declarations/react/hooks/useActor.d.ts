import type { ActorLike, EventOf, SnapshotOf } from '../../machines/actors/types.js';
/**
 * Returns an actor's snapshot, and a `send` that keeps its identity. It takes any object with `send`
 * and `subscribe`, and never starts or stops it.
 */
export declare function useActor<Actor extends ActorLike>(actor: Actor): [snapshot: import('../../machines/actors/types.js').SnapshotOf<Actor>, send: (event: import('../../machines/actors/types.js').EventOf<Actor>) => void];
