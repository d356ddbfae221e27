import type { Patch, RecursivePartial, Settable } from '../../store/settableTypes.js'
import { Store } from '../../store/Store.js'
import type { MachineContext, MachineGuard, MachineStateShape, TransitionTable } from './types.js'

/** A store of `{ context, value }`, whose `value` follows events. Its own methods work detached. */
export class MachineStore<
  StateNames extends string = string,
  EventNames extends string = string,
  Context extends MachineContext = undefined,
> extends Store<MachineStateShape<StateNames, Context>> {
  constructor(
    initialValue: NoInfer<StateNames>,
    /** The transition table: `{ [from]: { [event]: { name: to, guard? } } }`. */
    readonly states: TransitionTable<StateNames, NoInfer<EventNames>, Context>,
    initialContext?: Context,
    private readonly guard?: MachineGuard<StateNames, Context>,
  ) {
    super(null, { context: initialContext as Context, value: initialValue })
  }

  /** Returns the context. */
  getContext = (): Context => this.getState().context

  /** Returns the name of the current state. */
  getValue = (): StateNames => this.getState().value

  /** Whether the machine is in this state. */
  is = (name: StateNames): boolean => this.getValue() === name

  /** Takes the event's transition, if there is one and the guards agree. Returns the state. */
  send = (event: EventNames, meta?: unknown): MachineStateShape<StateNames, Context> =>
    this.setState(state => {
      const { context, value } = state
      const transition = ownEntry(ownEntry(this.states, value), event)

      if (!transition) return state
      if (transition.guard && !transition.guard(context)) return state
      if (this.guard && !this.guard(state, transition.name)) return state
      return { context, value: transition.name }
    }, meta)

  /** Replaces the context, and returns the resulting state. */
  setContext = (
    settable: Settable<Context>,
    meta?: unknown,
  ): MachineStateShape<StateNames, Context> =>
    this.setState(({ context, value }) => ({ context: resolve(settable, context), value }), meta)

  /** Merges into the context at every depth, and returns the resulting state. */
  setContextDeep = <
    Given extends RecursivePartial<Context>,
    Returned extends RecursivePartial<Context>,
  >(
    settable: Patch<Context, Given> | ((context: Context) => Patch<Context, Returned>),
    meta?: unknown,
  ): MachineStateShape<StateNames, Context> =>
    this.setStateDeep(({ context }) => ({ context: resolve(settable, context) }) as never, meta)
}

function resolve<Context>(settable: unknown, context: Context): Context {
  return typeof settable === 'function' ? settable(context) : (settable as Context)
}

/** A state or an event may be called `constructor`. */
function ownEntry<Key extends string, Entry>(
  table: { [K in Key]?: Entry } | undefined,
  key: Key,
): Entry | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined
}
