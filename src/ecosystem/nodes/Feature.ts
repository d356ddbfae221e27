import type { Container } from './Container.js'

/**
 * The state that one feature keeps for each ecosystem. It is made on first use, and kept under a
 * name, so that every copy of the library finds the same.
 */
export class Feature<State> {
  constructor(
    private readonly name: string,
    private readonly create: (container: Container) => State,
  ) {}

  of(container: Container): State {
    let state = this.find(container)
    if (state === undefined)
      (container.featuresByName ??= new Map()).set(this.name, (state = this.create(container)))
    return state
  }

  find(container: Container): State | undefined {
    return container.featuresByName?.get(this.name) as State | undefined
  }

  /** Removes the state, and returns it. */
  take(container: Container): State | undefined {
    const state = this.find(container)
    container.featuresByName?.delete(this.name)
    return state
  }
}
