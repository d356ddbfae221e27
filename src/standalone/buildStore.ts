import { checkConfig, DEV, tick, toObserver } from '../graph/index.js'
import { toAtom } from './atom.js'
import { Dispatcher } from './Dispatcher.js'
import { toEvent, type EventObject, type Triggers } from './events.js'
import { ComputedNode, ValueNode } from './nodes.js'
import { SelectorSet, type Selector } from './SelectorSet.js'
import type { EventStore } from './storeTypes.js'
import { toSnapshot, Transitions, type Handler, type Payloads } from './Transitions.js'

/** A store's config, without what only the compiler needs. */
export interface Blueprint<Context> {
  context: Context
  on?: Record<string, Handler<Context>>
  emits?: Record<string, (event: EventObject) => void>
  selectors?: Record<string, Selector<Context>>
  getters?: Record<string, Selector<Context>>
  schemas?: { events?: object }
}

/** Puts the parts of a store together, behind functions that work detached. */
export function buildStore<Context>(
  config: Blueprint<Context>,
): EventStore<Context, Payloads, Payloads> {
  assertBlueprint(config)
  const { emits = {}, on = {}, schemas } = config
  const initial = toSnapshot(config.context)
  const state = new ValueNode(initial, (a, b) => Object.is(a.context, b.context))
  // Events that bring an earlier context back make a new snapshot, which selectors need not see.
  const context = new ComputedNode(() => state.get().context)
  const transitions = new Transitions(on)
  const types = Object.keys({ ...on, ...schemas?.events })

  const selectors = new SelectorSet(context)
  selectors.addFunctions(config.selectors ?? {})
  selectors.addFunctions(config.getters ?? {})

  const store: EventStore<Context, Payloads, Payloads> = {
    ...toAtom(state),
    sessionId: `store#${tick()}`,
    schemas,
    selectors: selectors.atoms,
    trigger: createTriggers(types, event => store.send(event)),
    can: createTriggers(types, event => transitions.accepts(context.get(), event)),
    send: event => dispatcher.send(event),
    transition: (snapshot, event) => transitions.resolve(snapshot, event),
    getSnapshot: () => state.peek(),
    getInitialSnapshot: () => initial,
    select: (selector, compare) => toAtom(new ComputedNode(() => selector(context.get()), compare)),
    on: (type, listener) => dispatcher.on(type, listener as (event: EventObject) => void),
    inspect: inspector => dispatcher.inspect(toObserver(inspector).next ?? (() => {})),
    withSelectors(added) {
      selectors.addFunctions(added)
      return store as never
    },
    withComputed(added) {
      selectors.addGetters(added)
      return store as never
    },
  }
  const dispatcher = new Dispatcher(store, state, transitions, emits)
  return store
}

function assertBlueprint<Context>(config: Blueprint<Context>): void {
  if (
    typeof config !== 'object' ||
    config === null ||
    (config.context === undefined && 'getInitialSnapshot' in config)
  ) {
    throw new TypeError(
      'An event store is made from { context, on }. It takes no logic with getInitialSnapshot and transition: write a handler in `on` for each event.',
    )
  }
  if (DEV) {
    checkConfig('An event store', config, {
      context: 'any',
      emits: 'object',
      getters: 'object',
      on: 'object',
      schemas: 'any',
      selectors: 'object',
    })
    const handlers = Object.keys(config.on ?? {}).map(type => [type, 'function'])
    checkConfig("An event store's `on`", config.on, Object.fromEntries(handlers))
  }
}

/** The result has no prototype, so that only events are found on it. */
function createTriggers<Result>(
  types: string[],
  handle: (event: EventObject) => Result,
): Triggers<Payloads, Result> {
  const triggers: Record<string, (payload?: object) => Result> = Object.create(null)
  for (const type of types) triggers[type] = payload => handle(toEvent(type, payload))
  return triggers
}
