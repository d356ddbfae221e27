import type { Action } from '../../store/actionTypes.js'
import { detailedTypeof } from '../../store/detailedTypeof.js'
import type { MountAware } from '../../store/StoreCore.js'
import { createMounter } from './mount.js'
import type { StateObject } from './state.js'

/** A state, or only its name. */
export type StateLike<Name extends string = string> = Name | StateObject<Name>

type NameOf<State> = State extends { type: infer Name extends string } ? Name : State & string

/** A reducer whose state is the name of a state. Its methods modify and return it. */
export interface ZeduxMachine<Names extends string = string> {
  (current: Names | undefined, action: Action): Names
  /** Makes these the states that the next `to` starts from. */
  from<States extends StateLike[]>(...states: States): ZeduxMachine<Names | NameOf<States[number]>>
  /** Adds an edge from each of the states named last to each of these. */
  to<States extends StateLike[]>(...states: States): ZeduxMachine<Names | NameOf<States[number]>>
  /** Adds an edge from each of these states to each of them. */
  undirected<States extends StateLike[]>(
    ...states: States
  ): ZeduxMachine<Names | NameOf<States[number]>>
}

/** Starts a machine: a reducer that goes to the state that an action names, if an edge leads there. */
export function transition<Name extends string>(initial: StateLike<Name>): ZeduxMachine<Name>
export function transition(initial: StateLike): ZeduxMachine {
  const edges = new Map<string, Set<string>>()
  const objects = new Map<string, StateObject>()

  function register(states: StateLike[], method: string): string[] {
    const names = states.map(state => nameOf(state, method))
    for (const state of states) {
      if (typeof state !== 'string' && !objects.has(state.type)) objects.set(state.type, state)
    }
    return names
  }

  let cursor = register([initial], 'transition')
  const [initialName] = cursor

  function connect(sources: string[], targets: string[]): ZeduxMachine {
    for (const name of sources) edges.set(name, new Set([...(edges.get(name) ?? []), ...targets]))
    cursor = targets
    return machine
  }

  const reducer = (current = initialName, { type }: Action): string =>
    edges.get(current)?.has(type) ? type : current

  const machine: ZeduxMachine & MountAware = Object.assign(reducer, {
    $onMount: createMounter(reducer, objects),
    from: (...states: StateLike[]) => connect([], register(states, 'from')),
    to: (...states: StateLike[]) => connect(cursor, register(states, 'to')),
    undirected(...states: StateLike[]) {
      const names = register(states, 'undirected')
      return connect(names, names)
    },
  })
  return machine
}

function nameOf(state: StateLike, method: string): string {
  const name = typeof state === 'function' ? state.type : state
  if (typeof name === 'string') return name

  throw new TypeError(
    `${method}() must be given states: strings, or functions with a string "type" property. Received ${detailedTypeof(state)}.`,
  )
}
