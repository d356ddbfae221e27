import {
  storesIn,
  type AnyAtomApi,
  type AnyAtomInstance,
  type AnyStore,
  type AtomGetters,
} from '../../ecosystem/atoms/index.js'
import { API, Slots } from '../../ecosystem/nodes/index.js'
import { activeNode, linksFrom, UNKNOWN, type Computation } from '../../graph/index.js'
import { brandOf } from '../../store/is.js'

/**
 * The injectors that a factory may have and still run for its result alone. A wrong past would tear,
 * so that allows none. For a first run, as the server's was, a new store or ref is right too.
 */
const FIRST_RUN = /^inject(AtomInstance|Effect|Memo|Ref|Store)$/
const RERUNNABLE = {
  first: FIRST_RUN,
  past: /^$/,
  preview: /^inject(AtomInstance|Effect|Memo)$/,
  served: FIRST_RUN,
}

export type Rerun = keyof typeof RERUNNABLE

/** The injectors and hooks in which one run can leave something for the next. */
const MEMORY = /^(inject(Ref|Store)|atom(Ref|Reducer|State))$/

/** Whether the state of `node` may rest on a write to it, or on its runs from before `time`. */
export function hasHistory(node: Computation, time: number): boolean {
  const { slots, status } = node as AnyAtomInstance
  // A first run makes the first link, and a function atom is initializing until it first mounts.
  const isOld = linksFrom(node)[0].version < time && status !== 'Initializing'
  return node.writtenAt > 0 || (isOld && !!slots?.list.some(({ kind }) => MEMORY.test(kind)))
}

/** Returns the state that the factory of `instance` gives now. Call it in `readThrough`. */
export function rerunFactory(
  instance: AnyAtomInstance,
  getters: AtomGetters,
  kind: Rerun,
): unknown {
  const { binding, container, ecosystem, id, params, template } = instance
  const driver = instance.extras?.driver
  if (kind === 'first' && driver?.rerun) return driver.rerun(getters)

  const list = instance.slots?.list ?? []
  const hasStore = binding?.isReturned
  const isPure = list.every(slot => RERUNNABLE[kind].test(slot.kind))
  if (!isPure || instance.promiseWatch || (hasStore && RERUNNABLE[kind] !== FIRST_RUN))
    return UNKNOWN
  // A new parent would stay with the stores that it is composed of.
  if (kind === 'first' && storesIn(instance).some(({ $storeCore }) => $storeCore.children?.length))
    return UNKNOWN

  // Its injectors find a stand-in with slots of its own. Only the memos are taken over.
  const slots = new Slots()
  for (const slot of list) {
    slots.take(slot.kind).current = slot.kind === 'injectMemo' ? slot.current : undefined
  }
  slots.taken = 0
  Object.assign(activeNode()!, {
    container,
    ecosystem,
    id,
    params,
    slots,
    template,
  })

  try {
    const result = template.evaluate(getters, instance.packedParams)
    const value: unknown = brandOf(result) === API ? (result as AnyAtomApi).value : result
    return hasStore ? (value as AnyStore).getState() : value
  } finally {
    slots.releaseFrom(0)
  }
}
