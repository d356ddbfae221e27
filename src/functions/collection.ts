import { cleanUp, Feature, type Container } from '../ecosystem/nodes/index.js'
import { batch } from '../graph/index.js'

/** What each computation effect of one instance has left to clean up, in declaration order. */
export type Cleanups = ((() => void) | undefined)[]

/** An instance whose computation effects are cleaned up when the garbage collector takes it. */
export interface Collectable {
  readonly container: Container
  /** They are kept apart from the instance, so as not to keep it alive. */
  cleanups: Cleanups | undefined
}

const collector = /* @__PURE__ */ new Feature(
  'collector',
  container =>
    new FinalizationRegistry<Cleanups>(cleanups =>
      batch(() => {
        for (const cleanup of cleanups.reverse()) cleanUp(cleanup, container)
      }),
    ),
)

/** Replaces what is to run if `instance` is collected. */
export function cleanUpOnCollection(instance: Collectable, cleanups: Cleanups): void {
  if (instance.cleanups === undefined) {
    if (typeof FinalizationRegistry !== 'function' || !cleanups.some(Boolean)) return
    collector.of(instance.container).register(instance, (instance.cleanups = []))
  }
  instance.cleanups.splice(0, Infinity, ...cleanups)
}
