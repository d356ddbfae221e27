import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import type { Mod, ModAction, ModPayloadMap } from '../ecosystem/inspection/index.js'
import type { Cleanup } from '../ecosystem/nodes/index.js'

/** What to do about each mod. */
export type ModHandlers = { [M in Mod]?: (payload: ModPayloadMap[M]) => void }

/** Passes each mod on an ecosystem's bus to its handler, if it has one. */
export function listen({ modBus }: Ecosystem, handlers: ModHandlers): Cleanup {
  const subscription = modBus.subscribe({
    effects: ({ action }) => {
      const { payload, type } = action as ModAction
      handlers[type]?.(payload as never)
    },
  })
  return () => subscription.unsubscribe()
}
