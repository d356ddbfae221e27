import {
  cleanUp,
  haveDepsChanged,
  type EdgeLabel,
  type InjectorDeps,
} from '../../ecosystem/nodes/index.js'
import { DEV, read, withOwner } from '../../graph/index.js'
import { checkCall } from '../../injectors/checkCall.js'
import { evaluatingInstance, nextSlot } from '../../injectors/nextSlot.js'
import { hasMethod } from '../observables.js'
import { Actor, actorsByFace, type Connection, type Sink } from './Actor.js'
import { connect } from './sources.js'
import { createFace, type Face } from './spawn.js'
import type { ActorRefFrom, InvokeCallback, Spawnable, SpawnedActor } from './types.js'

const LABEL: EdgeLabel = { flags: 0, operation: 'injectActor' }

/** The options of `injectActor`. */
export interface InjectActorConfig {
  /** Whether a new snapshot or a failure evaluates the atom again. Default: `true`. */
  subscribe?: boolean
}

interface Owned {
  readonly actor: Actor
  readonly face: Face
  release(): void
}

/** Spawns the callback that `factory` returns, until `deps` change or the instance is destroyed. */
export function injectActor<TEvent = unknown, TOut = unknown>(
  factory: () => InvokeCallback<TEvent, TOut>,
  deps?: InjectorDeps,
  config?: InjectActorConfig,
): SpawnedActor<TEvent, TOut | undefined>
/**
 * Spawns what `factory` returns, and owns it: calls its `start` now, and its `stop` when `deps`
 * change or the instance is destroyed. To borrow an actor instead, return `spawn(actor)`.
 */
export function injectActor<Source extends Spawnable>(
  factory: () => Source,
  deps?: InjectorDeps,
  config?: InjectActorConfig,
): ActorRefFrom<Source>
export function injectActor(
  factory: () => unknown,
  deps: InjectorDeps = [],
  config?: InjectActorConfig,
): Face {
  const instance = evaluatingInstance()
  const slot = nextSlot<Owned & { deps: InjectorDeps }>('injectActor', instance)
  if (DEV) checkCall(instance, 'injectActor', deps, config, { subscribe: 'boolean' })

  slot.onFail = undefined
  if (slot.current === undefined || haveDepsChanged(slot.current.deps, deps)) {
    const release = (): void => {
      cleanUp(slot.release, instance.container)
      slot.current = slot.release = undefined
    }
    release()
    slot.current = { ...withOwner(instance.container, () => own(factory())), deps }
    slot.release = slot.current.release
    slot.onFail = release
  }

  const { actor, face } = slot.current
  if (config?.subscribe ?? true) {
    read(actor.snapshot, instance, LABEL)
    const failure = read(actor.failure, instance, LABEL)
    if (failure) {
      actor.isFailureHandled = true
      throw failure.error
    }
  }
  return face
}

function own(source: unknown): Owned {
  // Wrapped in a second actor, one that is spawned already would lag behind in a batch.
  const spawned = actorsByFace().get(source as object)
  if (spawned) return { actor: spawned, face: source as Face, release: () => spawned.end() }

  const actor = new Actor(sink => connectAndStart(source, sink))
  return {
    actor,
    face: createFace(actor),
    release() {
      actor.end()
      stop(source)
      // An XState actor says that it has stopped in a snapshot that it delivers to nobody.
      if (hasMethod(source, 'getSnapshot')) actor.snapshot.set(() => source.getSnapshot())
    },
  }
}

/** In that order, so that nothing which the source reports as it starts is missed. */
function connectAndStart(source: unknown, sink: Sink): Connection {
  const connection = connect(source, sink)
  try {
    if (hasMethod(source, 'start')) source.start()
  } catch (error) {
    connection.stop?.()
    stop(source)
    throw error
  }
  return connection
}

function stop(source: unknown): void {
  if (hasMethod(source, 'stop')) source.stop()
}
