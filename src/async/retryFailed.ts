import { instanceTableOf } from '../ecosystem/atoms/index.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { batch } from '../graph/index.js'
import { hasRejected, RETRY } from '../injectors/injectPromise.js'
import { driverOf } from './AsyncDriver.js'

/**
 * Runs again each async ion, promise atom and query that has failed and has no data to show. It is
 * all that an error boundary's reset needs to call.
 */
export function retryFailed(ecosystem: Ecosystem): void {
  // In one flush each runs once, after what it depends on, so one that passed a failure on just waits.
  batch(() => {
    for (const instance of [...instanceTableOf(ecosystem.container).byId.values()]) {
      const isCancelled = driverOf(instance)?.isCancelled
      if (!instance.promiseWatch?.failure && !hasRejected(instance) && !isCancelled) continue
      if (!driverOf(instance)?.refetch?.()) instance.invalidate(RETRY)
    }
  })
}
