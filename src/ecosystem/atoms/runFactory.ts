import { isDisposed, isSame, markRecomputed } from '../../graph/index.js'
import type { Observation } from '../nodes/index.js'
import { adoptResult, isWrapper } from './adoptResult.js'
import type { AnyAtomInstance } from './generics.js'

/** One evaluation of an instance: calls its factory, takes the result, and tells who must know. */
export function runFactory(instance: AnyAtomInstance): void {
  const before: unknown = instance.value
  const observation = instance.beginRun()
  if (instance.slots !== undefined) instance.slots.taken = 0

  let result: unknown
  try {
    result = instance.template.evaluate(instance.container.getters, instance.packedParams)
  } catch (error) {
    throw fail(instance, error, before, observation)
  }

  // Most runs only give a value, so that path is kept small enough for the engine to inline.
  const equipment = observation ?? instance.api ?? instance.binding ?? instance.slots
  if (equipment === undefined && !isWrapper(result)) {
    instance.value = result
    publish(instance, before)
  } else {
    finish(instance, result, before, observation)
  }
}

function finish(
  instance: AnyAtomInstance,
  result: unknown,
  before: unknown,
  observation: Observation | undefined,
): void {
  try {
    adoptResult(instance, result)
    observation?.succeed()
  } catch (error) {
    abandon(instance, error)
    throw error
  } finally {
    end(instance, before, observation)
  }
}

function fail(
  instance: AnyAtomInstance,
  error: unknown,
  before: unknown,
  observation: Observation | undefined,
): unknown {
  const { params, template } = instance
  console.error(`Error while evaluating atom "${template.key}" with params:`, params, error)
  abandon(instance, error)
  // It may have written to its own store before it threw.
  end(instance, before, observation)
  return error
}

function abandon(instance: AnyAtomInstance, error: unknown): void {
  instance.slots?.fail()
  instance.setFault(error)
}

function end(
  instance: AnyAtomInstance,
  before: unknown,
  observation: Observation | undefined,
): void {
  publish(instance, before)
  if (isDisposed(instance)) instance.release()
  observation?.end()
}

/** Tells dependents, once, if the run has changed the state. */
function publish(instance: AnyAtomInstance, before: unknown): void {
  instance.endRun()
  if (!isSame(before, instance.value) && instance.ranBeforeAt > 0) markRecomputed(instance, before)
}
