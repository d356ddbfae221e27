import { enqueue, type Job, type Phase } from '../../graph/index.js'
import { Feature, type Container } from '../nodes/index.js'

/** How many mounted providers give an ecosystem, and the clock when the first one committed. */
export const providers = /* @__PURE__ */ new Feature('providers', () => ({ count: 0, since: 0 }))

/** Where an ecosystem's effects wait, while the provider that made it has not committed. */
export const parkedEffects = /* @__PURE__ */ new Feature<Job[]>('parkedEffects', () => [])

/** Queues an effect for this phase of a flush, unless the ecosystem's effects are parked. */
export function queueEffect(container: Container, phase: Phase, effect: Job): void {
  const parked = parkedEffects.find(container)
  if (parked === undefined) enqueue(phase, effect)
  else parked.push(effect)
}
