import { aliasObservable, toObserver } from '../../graph/index.js'
import { Actor, actorsByFace } from './Actor.js'
import { connect } from './sources.js'
import type { ActorRefFrom, InvokeCallback, Spawnable, SpawnedActor } from './types.js'

/** @internal A spawned actor, as the code that serves all of them sees it. */
export type Face = SpawnedActor<unknown, unknown>

/** Calls `callback` once, and returns the running actor whose snapshots it sends back. */
export function spawn<TEvent = unknown, TOut = unknown>(
  callback: InvokeCallback<TEvent, TOut>,
): SpawnedActor<TEvent, TOut | undefined>
/**
 * Returns a running actor for a store, a machine, a promise, an observable or another actor. An
 * actor that it is given is never started or stopped.
 */
export function spawn<Source extends Spawnable>(source: Source): ActorRefFrom<Source>
export function spawn(source: unknown): Face {
  return createFace(new Actor(sink => connect(source, sink)))
}

/** @internal Returns what users see of an actor. */
export function createFace(actor: Actor): Face {
  const face: Pick<Face, keyof Face & string> = {
    get: () => actor.snapshot.get(),
    getSnapshot: () => actor.snapshot.peek(),
    send: event => actor.send(event),
    stop: () => actor.end(),
    subscribe: (target, error, complete) => actor.subscribe(toObserver(target, error, complete)),
    '@@observable': () => face,
  }

  actorsByFace().set(face, actor)
  return aliasObservable(face) as Face
}
