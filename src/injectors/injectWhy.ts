import type { EvaluationReason } from '../ecosystem/nodes/index.js'
import { evaluatingInstance } from './nextSlot.js'

/** Returns the reasons for this evaluation: none for the first. May be called conditionally. */
export function injectWhy(): EvaluationReason[] {
  return evaluatingInstance().nextReasons
}
