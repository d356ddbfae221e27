import { ZeduxPlugin } from '../ecosystem/inspection/index.js'
import type { DehydrateOptions } from '../ecosystem/snapshots/index.js'
import { listen } from './listen.js'
import { ReduxBridge, type Connection } from './ReduxBridge.js'
import { tagRichValue } from './values/richValues.js'

/** The options of `reduxDevtools`. The filters are those of `ecosystem.dehydrate`. */
export interface ReduxDevtoolsOptions extends Omit<DehydrateOptions, 'transform'> {
  /** How many states the extension keeps: 2 or more. Default: 50. */
  maxAge?: number
  /** The name in the extension's list. Default: the ecosystem's id. */
  name?: string
}

interface Host {
  __REDUX_DEVTOOLS_EXTENSION__?: { connect(config: object): Connection }
}

/** Makes a plugin that connects to the Redux DevTools extension. Without that, it does nothing. */
export function reduxDevtools(options: ReduxDevtoolsOptions = {}): ZeduxPlugin {
  const { maxAge = 50, name, ...filters } = options
  if (!Number.isInteger(maxAge) || maxAge < 2) {
    throw new RangeError(`reduxDevtools needs a whole maxAge of 2 or more. Received ${maxAge}`)
  }

  const extension = (globalThis as Host).__REDUX_DEVTOOLS_EXTENSION__
  if (extension === undefined) return new ZeduxPlugin()

  return new ZeduxPlugin({
    initialMods: ['ecosystemWiped', 'flushFinished', 'stateChanged', 'stateWritten'],
    registerEcosystem: ecosystem => {
      // Skipping and reordering would need a reducer to replay. Only 'custom' imports a history.
      const features = { export: true, import: 'custom', jump: true }
      // Its own options add cycles and functions to what the replacer takes.
      const serialize = { options: true, replacer: tagRichValue }
      const connection = extension.connect({
        features,
        maxAge,
        name: name ?? ecosystem.id,
        serialize,
      })
      const bridge = new ReduxBridge(ecosystem, connection, maxAge, filters)
      const stopListening = listen(ecosystem, bridge.handlers)
      const unsubscribe = connection.subscribe(message => bridge.receive(message))

      return () => {
        stopListening()
        unsubscribe?.()
      }
    },
  })
}
