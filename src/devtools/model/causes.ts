import type { EvaluationReason } from '../../ecosystem/nodes/index.js'
import { actionTypeOf } from '../actionTypeOf.js'
import { listSome } from '../values/words.js'
import type { Catalog } from './Catalog.js'
import type { Entry } from './Entry.js'

/** An evaluation reason, without the states that it would keep alive. */
export interface Cause {
  /** What happened, such as "changed". */
  readonly event: string
  readonly source: Entry | undefined
  readonly subject: string
}

/** Puts a reason into words. */
export function causeOf(reason: EvaluationReason, catalog: Catalog): Cause {
  const { operation, reasons, sourceId, sourceType, type } = reason
  const source = catalog.find(sourceId)

  if (type === 'cache invalidated') {
    const by = operation === 'invalidate' ? '' : ` by ${operation}`
    return { event: `was invalidated${by}`, source, subject: 'it' }
  }
  if (sourceType === 'Injector') {
    const action = actionTypeOf(reasons?.[0]?.action)
    return { event: action ? `got ${action}` : 'changed', source, subject: 'its injected store' }
  }

  const subject = source?.label ?? sourceId ?? 'a standalone atom'
  if (type === 'node destroyed') return { event: 'got destroyed', source, subject }
  return { event: type === 'promise changed' ? 'got a new promise' : 'changed', source, subject }
}

/** "a, b and 3 more changed". `total` counts those that `causes` has left out too. */
export function explain(causes: Cause[], total: number): string {
  if (causes.length === 0) return 'its own state changed'

  const [{ event }] = causes
  if (causes.some(cause => cause.event !== event)) {
    const clauses = causes.map(cause => `${cause.subject} ${cause.event}`)
    return listSome(clauses, total)
  }
  const subjects = [...new Set(causes.map(({ subject }) => subject))]
  return `${listSome(subjects, total - causes.length + subjects.length, 2)} ${event}`
}
