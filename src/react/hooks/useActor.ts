import { useCallback, useInsertionEffect, useRef } from 'react'
import type { Failure } from '../../graph/index.js'
import { actorsByFace } from '../../machines/actors/Actor.js'
import type { ActorLike, EventOf, SnapshotOf } from '../../machines/actors/types.js'
import { hasMethod, observe } from '../../machines/observables.js'
import { adaptSource, type ExternalStore } from '../binding/Bridge.js'
import { useSelector } from './useSelector.js'

/**
 * Returns an actor's snapshot, and a `send` that keeps its identity. It takes any object with `send`
 * and `subscribe`, and never starts or stops it.
 */
export function useActor<Actor extends ActorLike>(
  actor: Actor,
): [snapshot: SnapshotOf<Actor>, send: (event: EventOf<Actor>) => void] {
  const committed = useRef(actor)
  // Ahead of every layout effect, so that a child's reaches the new actor too.
  useInsertionEffect(() => void (committed.current = actor), [actor])
  const send = useCallback((event: EventOf<Actor>) => void committed.current.send(event), [])

  return [useSelector(sourceOf(actor)) as SnapshotOf<Actor>, send]
}

/** The actor itself stands for its source, so that its readers through `useSelector` agree too. */
function sourceOf(actor: ActorLike): ExternalStore<unknown> {
  if (!hasMethod(actor, 'send') || !hasMethod(actor, 'subscribe')) {
    throw new TypeError('useActor needs an object with send and subscribe. Make one with spawn.')
  }
  // A spawned one is on the graph already.
  if (!actorsByFace().has(actor)) adaptSource(actor, () => createSource(actor))
  return actor as ExternalStore<unknown>
}

function createSource(actor: ActorLike): ExternalStore<unknown> {
  let delivered: unknown
  let failure: Failure | undefined

  return {
    getSnapshot() {
      if (failure) throw failure.error
      return actor.getSnapshot ? actor.getSnapshot() : delivered
    },

    subscribe(notify) {
      const subscription = observe(actor, {
        next(snapshot) {
          delivered = snapshot
          notify()
        },
        error(error) {
          failure = { error }
          notify()
        },
        complete() {},
      })

      return () => {
        failure = undefined
        subscription.unsubscribe()
      }
    },
  }
}
