import {
  api,
  isTemplate,
  type AnyAtomInstance,
  type AnyAtomTemplate,
  type AtomApi,
} from '../ecosystem/atoms/index.js'
import { extrasOf } from '../ecosystem/nodes/index.js'
import { DEV } from '../graph/index.js'
import { checkCall } from '../injectors/checkCall.js'
import { injectStore } from '../injectors/injectStore.js'
import { evaluatingInstance, nextSlot } from '../injectors/nextSlot.js'
import { boundTemplateOf } from '../scopes/BoundTemplate.js'
import type { Store } from '../store/Store.js'
import { History, type HistoryState, type OpenStep } from './History.js'

/** The options of `injectHistory`. */
export interface HistoryConfig {
  /** How many steps are kept. Default: 100. */
  limit?: number
}

/** The exports of a history. */
export type HistoryExports = {
  /** Opens one step that lasts over many flushes, as for a drag. */
  begin: () => OpenStep
  /** Forgets every step. */
  clear: () => void
  /** Runs `callback` without recording, as for a change from the server. */
  ignore: <T>(callback: () => T) => T
  /** Restores the step that was undone last, if there is one. */
  redo: () => void
  /** Restores the states from before the latest step, if there is one. */
  undo: () => void
}

const KIND = 'injectHistory'

/** Records the writes to every instance of `templates`, a step for each flush, and returns an api. */
export function injectHistory(
  templates: readonly AnyAtomTemplate[],
  config?: HistoryConfig,
): AtomApi<{
  Exports: HistoryExports
  Promise: undefined
  State: HistoryState
  Store: Store<HistoryState>
}> {
  const instance = evaluatingInstance()
  const slot = nextSlot<HistoryExports>(KIND, instance)
  const store = injectStore<HistoryState>({ canRedo: false, canUndo: false })
  if (DEV) checkCall(instance, KIND, undefined, config, { limit: 'number' })
  if (slot.current !== undefined) return api(store).setExports(slot.current)

  const { limit = 100 } = config ?? {}
  assertArguments(instance, templates, limit)
  const history = new History(instance.container, chooserFor(instance, templates), limit, state => {
    const { canRedo, canUndo } = store.getState()
    if (state.canRedo !== canRedo || state.canUndo !== canUndo) store.setState(state)
  })
  extrasOf(instance).isLocal = () => instance.binding?.store === store
  slot.release = () => history.stop()
  slot.current = {
    begin: () => history.begin(),
    clear: () => history.clear(),
    ignore: callback => history.ignore(callback),
    redo: () => history.redo(),
    undo: () => history.undo(),
  }
  return api(store).setExports(slot.current)
}

/** A scoped template stands for the instances that share the owner's values, as far as it has any. */
function chooserFor(
  owner: AnyAtomInstance,
  templates: readonly AnyAtomTemplate[],
): (instance: AnyAtomInstance) => AnyAtomTemplate | undefined {
  const byKey = new Map(templates.map(template => [template.key, template]))
  const place = boundTemplateOf(owner)?.place

  return instance => {
    const listed = byKey.get(instance.template.key)
    const bound = listed ? undefined : boundTemplateOf(instance)
    if (bound === undefined || !byKey.has(bound.unbound.key)) return listed
    if (place && !place.agreesWith(bound.place)) return undefined
    return bound.unbound.in(...bound.place.chain.map(({ value }) => value))
  }
}

function assertArguments({ id }: AnyAtomInstance, templates: unknown, limit: number): void {
  if (!Array.isArray(templates) || !templates.every(isTemplate)) {
    throw new TypeError(`Atom "${id}" must give ${KIND} an array of atom templates.`)
  }
  if (!(limit >= 1))
    throw new RangeError(`Atom "${id}" gave ${KIND} the limit ${limit}. Use 1 or more.`)
}
