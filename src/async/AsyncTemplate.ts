import {
  AtomTemplateBase,
  type AtomInstance,
  type AnyAtomInstance,
  type AtomConfig,
  type AtomGenerics,
  type AtomGetters,
  type PackedParams,
} from '../ecosystem/atoms/index.js'
import { activeNode } from '../graph/index.js'
import { driverOf, type AsyncDriver, type Factory } from './AsyncDriver.js'

type CreateDriver = new (instance: AnyAtomInstance) => AsyncDriver

/** What `asyncIon` and the functions of `ionium/query` return. `Definition` is the factory's type. */
export class AsyncTemplate<G extends AtomGenerics, Definition> extends AtomTemplateBase<
  G,
  AtomInstance<G>
> {
  /** The factory that it was defined with. */
  readonly definition: unknown
  /** @internal */
  readonly driverClass: CreateDriver

  /** @internal */
  constructor(
    driverClass: CreateDriver,
    key: string,
    factory: Definition,
    config?: AtomConfig<G['State']>,
  ) {
    super(key, config)
    this.definition = factory
    this.driverClass = driverClass
    if (typeof factory !== 'function') {
      throw new TypeError(
        `Atom "${key}" needs a function as its factory. Received ${typeof factory}.`,
      )
    }
  }

  /** Returns a template with this key and config, for an ecosystem's `overrides`. */
  override(factory: Definition): AsyncTemplate<G, Definition> {
    return new AsyncTemplate<G, Definition>(this.driverClass, this.key, factory, this)
  }

  /** @internal */
  evaluate(getters: AtomGetters, params: PackedParams): unknown {
    const instance = activeNode() as AnyAtomInstance
    const driver = driverOf(instance) ?? new this.driverClass(instance)
    const cause = driver.begin()
    const state =
      cause === undefined
        ? instance.value
        : driver.start(this.definition as Factory, getters, params, cause)
    return driver.end(state, cause)
  }
}
