import type { MachineHook, Transition, TransitionTable } from './types.js'

/** @internal What a `MachineState` is at run time. */
export class StateBuilder {
  readonly transitions: [event: string, Transition<string, undefined>][] = []
  readonly enter: MachineHook[] = []
  readonly leave: MachineHook[] = []

  constructor(readonly stateName: string) {}

  on(event: string, name: string, guard?: () => unknown): this {
    this.transitions.push([event, { name, guard }])
    return this
  }

  onEnter(listener: MachineHook): this {
    this.enter.push(listener)
    return this
  }

  onLeave(listener: MachineHook): this {
    this.leave.push(listener)
    return this
  }
}

/** @internal Returns the table of these states. Two builders of one name add up. */
export function tableOf(states: StateBuilder[]): TransitionTable<string, string, undefined> {
  return Object.fromEntries(
    states.map(({ stateName }) => [
      stateName,
      Object.fromEntries(partsOf(states, stateName, 'transitions')),
    ]),
  )
}

/** @internal Returns what the builders of this name have gathered, in order. */
export function partsOf<Part extends 'enter' | 'leave' | 'transitions'>(
  states: StateBuilder[],
  name: string,
  part: Part,
): StateBuilder[Part][number][] {
  return states.flatMap<StateBuilder[Part][number]>(state =>
    state.stateName === name ? state[part] : [],
  )
}
