import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import { queueEffect } from '../ecosystem/lifetime/index.js'
import {
  cleanUp,
  haveDepsChanged,
  type Cleanup,
  type InjectorDeps,
  type MaybeCleanup,
  type Slot,
} from '../ecosystem/nodes/index.js'
import { activeNode, DEV, EFFECTS, withOwner, type Job } from '../graph/index.js'
import { checkCall } from './checkCall.js'
import { evaluatingInstance, nextSlot } from './nextSlot.js'

/** An effect. A function that it returns is its cleanup, and anything else is ignored. */
export type EffectCallback = () => MaybeCleanup | Promise<unknown>

/** One run of an effect, from the queue to its cleanup. */
class EffectRun implements Job {
  private cleanup: Cleanup | undefined = undefined
  private isOver = false

  constructor(
    private readonly owner: AnyAtomInstance,
    readonly deps: InjectorDeps,
    private readonly callback: EffectCallback,
  ) {}

  get subject(): string {
    return this.owner.id
  }

  perform(): void {
    if (this.isOver) return
    const { callback, owner } = this
    // A synchronous effect reads for its atom.
    const result = activeNode() ? callback() : withOwner(owner.container, callback)
    if (typeof result === 'function') this.cleanup = result
    // The effect may have destroyed its own atom, or changed its own deps.
    if (this.isOver) this.end()
  }

  abandon(): void {}

  end(): void {
    const { cleanup } = this
    this.isOver = true
    this.cleanup = undefined
    if (cleanup !== undefined) cleanUp(cleanup, this.owner.container)
  }
}

/**
 * Runs `effect` after the first evaluation and whenever `deps` change: at the end of a flush, or
 * at once if `synchronous`. Effects never run in an `ssr` ecosystem.
 */
export function injectEffect(
  effect: EffectCallback,
  deps?: InjectorDeps,
  config?: { synchronous?: boolean },
): void {
  const instance = evaluatingInstance()
  const slot = nextSlot<EffectRun>('injectEffect', instance)
  const { container } = instance
  if (DEV) checkCall(instance, 'injectEffect', deps, config, { synchronous: 'boolean' })
  if (
    container.settings.ssr ||
    // A stand-in, which runs the factory for its result alone, has no status.
    instance.status === undefined ||
    (slot.current !== undefined && !haveDepsChanged(slot.current.deps, deps))
  ) {
    slot.onFail = undefined
    return
  }

  slot.current?.end()
  const run = (slot.current = new EffectRun(instance, deps, effect))
  slot.onFail = slot.release ??= emptierOf(slot)

  if (config?.synchronous) run.perform()
  else queueEffect(container, EFFECTS, run)
}

/** With no run in the slot, the next evaluation that succeeds starts one, whatever its deps. */
function emptierOf(slot: Slot<EffectRun>): Cleanup {
  return () => {
    slot.current?.end()
    slot.current = undefined
  }
}
