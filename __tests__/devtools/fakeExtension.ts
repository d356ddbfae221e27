// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- No import can bring in a declaration of a module.
/// <reference path="jsan.d.ts" />
import type { Config } from '@redux-devtools/extension'
import { instrument, type LiftedAction } from '@redux-devtools/instrument'
import jsan from 'jsan'
import { legacy_createStore as createStore, type Action } from 'redux'

type Extension = NonNullable<Window['__REDUX_DEVTOOLS_EXTENSION__']>
type Declared = ReturnType<Extension['connect']>
type Sent = Action<string> & { state: unknown }
type Command = LiftedAction<unknown, Sent, null>

/** What reaches a connection's subscriber. The packages declare its payload, but not this wrapper. */
interface Message {
  payload?: Command
  state?: string
  type: 'DISPATCH' | 'START'
}

const throughJson = <T>(value: T): T => JSON.parse(JSON.stringify(value))

/** Stands in for the extension. Its history is kept by Redux DevTools' own instrumentation. */
export class FakeExtension {
  config: Config = {}
  readonly inits: unknown[] = []
  readonly sends: Parameters<Declared['send']>[] = []
  readonly listeners = new Set<(message: Message) => void>()
  private store = this.startHistory(null)

  get history() {
    return this.store.liftedStore.getState()
  }

  connect(config: Config) {
    this.config = config
    const declared: Declared = {
      init: state => {
        this.inits.push(state)
        this.store = this.startHistory(this.transmit(state))
      },
      send: (action, state) => {
        this.sends.push([action, state])
        if (action) this.store.dispatch({ ...action, state: this.transmit(state) })
      },
    }
    const subscribe = (listener: (message: Message) => void) => {
      this.listeners.add(listener)
      listener({ type: 'START' })
      return () => void this.listeners.delete(listener)
    }
    return { ...declared, subscribe }
  }

  /** Does what a button of the monitor does. */
  press(payload: Command): void {
    for (const listener of this.listeners) listener(throughJson({ payload, type: 'DISPATCH' }))
  }

  /** The `serialize` option is documented as the arguments of jsan. */
  private transmit(state: unknown) {
    const { options, replacer } = this.config.serialize as Exclude<
      Config['serialize'],
      boolean | undefined
    >
    return JSON.parse(jsan.stringify(state, replacer, null, options))
  }

  private startHistory(initial: unknown) {
    const reducer = (state = initial, action: Sent) => action.state ?? state
    return createStore(reducer, instrument(undefined, { maxAge: this.config.maxAge ?? 50 }))
  }
}
