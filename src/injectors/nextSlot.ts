import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import { Slots, type Slot } from '../ecosystem/nodes/index.js'
import { activeNode, checkVersions, DEV, isDisposed } from '../graph/index.js'

/** The instance whose factory is running. */
export function evaluatingInstance(): AnyAtomInstance {
  const active = activeNode() as AnyAtomInstance | undefined
  // No other node has a template, and a brand would take several times as long to check.
  if (active?.template !== undefined) return active
  if (DEV) checkVersions()
  throw new Error('Injectors can only be used in atom state factories.')
}

/** The state of the injector call at this position, which is empty in the first evaluation. */
export function nextSlot<State>(kind: string, instance = evaluatingInstance()): Slot<State> {
  const slots = (instance.slots ??= new Slots())
  const earlier = slots.peek()?.kind

  if (earlier !== kind && !mayAddSlot(instance, earlier)) {
    throw new Error(
      `Atom "${instance.id}" called ${kind} where it called ${earlier ?? 'nothing'} before; injectors cannot be added, removed, or reordered.${DEV ? ' Move the condition inside the injector.' : ''}`,
    )
  }
  return slots.take(kind) as Slot<State>
}

function mayAddSlot(instance: AnyAtomInstance, earlier: string | undefined): boolean {
  // One that is destroyed in mid-run has lost its slots, and releases these when the run ends.
  if (instance.status === 'Initializing' || isDisposed(instance)) return true
  // The earlier runs of an async atom may all have ended at a `need` above this call.
  return earlier === undefined && instance.extras?.driver !== undefined
}
