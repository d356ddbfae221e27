import { flush } from '../../graph/index.js'
import type { PublicEcosystem } from '../nodes/index.js'
import { pendingPromises } from './PendingPromises.js'

/**
 * Resolves once `ecosystem` has no queued work and no pending promise, following waterfalls. An
 * atom whose promise rejects has settled. Aborting `signal` rejects, with the ids still pending.
 */
export async function settle(
  ecosystem: PublicEcosystem,
  { signal }: { signal?: AbortSignal } = {},
): Promise<void> {
  const { all, onEmpty } = pendingPromises.of(ecosystem.container)

  // The caller may be in a batch or an evaluation, where a flush would have to wait.
  await undefined

  for (flush(); all.size > 0 || signal?.aborted; flush()) {
    if (signal?.aborted) {
      const ids = new Set([...all].map(({ owner }) => `"${owner.id}"`))
      throw new Error(`settle was aborted. Still pending: ${[...ids].join(', ') || 'nothing'}.`, {
        cause: signal.reason,
      })
    }

    await new Promise<void>(resolve => {
      const wake = (): void => {
        onEmpty.delete(wake)
        signal?.removeEventListener('abort', wake)
        resolve()
      }
      onEmpty.add(wake)
      signal?.addEventListener('abort', wake)
    })
  }
}
