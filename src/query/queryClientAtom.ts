import { QueryClient } from '@tanstack/query-core'
import { atom } from '../ecosystem/atoms/index.js'
import { evaluatingInstance, nextSlot } from '../injectors/nextSlot.js'

/**
 * The ecosystem's own `QueryClient`. Override it to share a client with `@tanstack/react-query`, whose
 * owner then mounts and clears it.
 */
export const queryClientAtom = /* @__PURE__ */ atom('ionium/queryClient', injectOwnClient, {
  dehydrate: () => undefined,
  ttl: -1,
})

function injectOwnClient(): QueryClient {
  const { ssr } = evaluatingInstance().ecosystem
  const slot = nextSlot<QueryClient>('injectMemo')
  if (slot.current !== undefined) return slot.current

  // An explicit `gcTime` would set a timer, and a server has no focus to follow.
  const forever = { gcTime: Infinity }
  const client = new QueryClient(
    ssr ? { defaultOptions: { mutations: forever, queries: forever } } : {},
  )
  if (!ssr) client.mount()
  slot.release = () => {
    if (!ssr) client.unmount()
    client.clear()
  }
  return (slot.current = client)
}
