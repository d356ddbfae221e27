import type {
  AnyAtomApi,
  AnyAtomInstance,
  AnyStore,
  AtomGetters,
} from '../../ecosystem/atoms/index.js'
import { API, Slots } from '../../ecosystem/nodes/index.js'
import { activeNode } from '../../graph/index.js'
import { brandOf } from '../../store/is.js'
import { UNKNOWN } from './Update.js'

/**
 * The injectors that a factory may have and still run for its result alone. A wrong past would tear,
 * so that allows none. The server ran the factory once, so there a new store or ref is right too.
 */
const RERUNNABLE = {
  past: /^$/,
  preview: /^inject(AtomInstance|Effect|Memo)$/,
  served: /^inject(AtomInstance|Effect|Memo|Ref|Store)$/,
}

/** Returns the state that the factory of `instance` gives now. Call it in `readThrough`. */
export function rerunFactory(
  instance: AnyAtomInstance,
  getters: AtomGetters,
  kind: keyof typeof RERUNNABLE,
): unknown {
  const { binding, container, ecosystem, id, params, template } = instance
  const list = instance.slots?.list ?? []
  const hasStore = binding?.isReturned
  const isPure = list.every(slot => RERUNNABLE[kind].test(slot.kind))
  if (!isPure || instance.promiseWatch || (hasStore && kind !== 'served')) return UNKNOWN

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
