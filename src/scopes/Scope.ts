import { asyncIon, type AsyncGetters, type AsyncIonTemplate } from '../async/asyncIon.js'
import type { AsyncState } from '../async/AsyncState.js'
import {
  atom,
  ion,
  isTemplate,
  type AnyAtomInstance,
  type AnyAtomTemplate,
  type AnyExports,
  type AnyParams,
  type AnyStore,
  type AtomApiPromise,
  type AtomConfig,
  type AtomGetters,
  type AtomTemplate,
  type IonTemplate,
  type MixedGenerics,
  type MixedResult,
  type MixedState,
  type NoExports,
  type PromiseGenerics,
  type PromiseResult,
  type StoreGenerics,
  type StoreResult,
  type ValueGenerics,
  type ValueResult,
} from '../ecosystem/atoms/index.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { extrasOf } from '../ecosystem/nodes/index.js'
import type { PromiseState } from '../ecosystem/promises/index.js'
import { activeNode } from '../graph/index.js'
import { detailedTypeof } from '../store/detailedTypeof.js'
import type { StoreStateType } from '../store/index.js'
import { boundTemplateOf } from './BoundTemplate.js'
import { placeOf, type ScopeInfo } from './Place.js'
import { ScopedTemplate } from './ScopedTemplate.js'
import { ScopeRecord } from './ScopeRecord.js'

/**
 * A part of the app that has state of its own, for each of its values. Read it like an atom, to get
 * the value. `Values` are those of its parents, and its own.
 */
export class Scope<Value, Values extends unknown[] = [Value]> extends ScopedTemplate<
  AtomTemplate<ValueGenerics<Value, [], NoExports, undefined>>,
  Values
> {
  /** @internal */
  constructor(scope: ScopeInfo) {
    super(scope, atom('ionium/scope', readValue, { ttl: 0 }), false)
  }

  /** Like `atom`, with one instance for each value of this scope and list of params. */
  atom<Data, Params extends AnyParams, Exports extends AnyExports>(
    key: string,
    definition: (...params: Params) => PromiseResult<Data, Exports>,
    config?: AtomConfig<PromiseState<Data>>,
  ): ScopedTemplate<AtomTemplate<PromiseGenerics<Data, Params, Exports>>, Values>
  atom<Result, Params extends AnyParams = []>(
    key: string,
    definition: (...params: Params) => MixedResult<Result>,
    config?: AtomConfig<MixedState<Result>>,
  ): ScopedTemplate<AtomTemplate<MixedGenerics<Result, Params>>, Values>
  atom<
    S extends AnyStore,
    Params extends AnyParams = [],
    Exports extends AnyExports = NoExports,
    P extends AtomApiPromise = undefined,
  >(
    key: string,
    definition: ((...params: Params) => StoreResult<S, Exports, P>) | StoreResult<S, Exports, P>,
    config?: AtomConfig<StoreStateType<S>>,
  ): ScopedTemplate<AtomTemplate<StoreGenerics<S, Params, Exports, P>>, Values>
  atom<
    State,
    Params extends AnyParams = [],
    Exports extends AnyExports = NoExports,
    P extends AtomApiPromise = undefined,
  >(
    key: string,
    definition:
      ((...params: Params) => ValueResult<State, Exports, P>) | ValueResult<State, Exports, P>,
    config?: AtomConfig<State>,
  ): ScopedTemplate<AtomTemplate<ValueGenerics<State, Params, Exports, P>>, Values>
  atom(key: string, definition: unknown, config?: AtomConfig): unknown {
    return new ScopedTemplate(this.scope, atom(key, definition as never, config), false)
  }

  /** Like `ion`, with one instance for each value of this scope and list of params. */
  ion<Data, Params extends AnyParams, Exports extends AnyExports>(
    key: string,
    factory: (getters: AtomGetters, ...params: Params) => PromiseResult<Data, Exports>,
    config?: AtomConfig<PromiseState<Data>>,
  ): ScopedTemplate<IonTemplate<PromiseGenerics<Data, Params, Exports>>, Values>
  ion<Result, Params extends AnyParams = []>(
    key: string,
    factory: (getters: AtomGetters, ...params: Params) => MixedResult<Result>,
    config?: AtomConfig<MixedState<Result>>,
  ): ScopedTemplate<IonTemplate<MixedGenerics<Result, Params>>, Values>
  ion<
    S extends AnyStore,
    Params extends AnyParams = [],
    Exports extends AnyExports = NoExports,
    P extends AtomApiPromise = undefined,
  >(
    key: string,
    factory: (getters: AtomGetters, ...params: Params) => StoreResult<S, Exports, P>,
    config?: AtomConfig<StoreStateType<S>>,
  ): ScopedTemplate<IonTemplate<StoreGenerics<S, Params, Exports, P>>, Values>
  ion<
    State,
    Params extends AnyParams = [],
    Exports extends AnyExports = NoExports,
    P extends AtomApiPromise = undefined,
  >(
    key: string,
    factory: (getters: AtomGetters, ...params: Params) => ValueResult<State, Exports, P>,
    config?: AtomConfig<State>,
  ): ScopedTemplate<IonTemplate<ValueGenerics<State, Params, Exports, P>>, Values>
  ion(key: string, definition: unknown, config?: AtomConfig): unknown {
    return new ScopedTemplate(this.scope, ion(key, definition as never, config), false)
  }

  /** Like `asyncIon`, with one instance for each value of this scope and list of params. */
  asyncIon<Result, Params extends AnyParams>(
    key: string,
    factory: (getters: AsyncGetters, ...params: Params) => Result,
    config?: AtomConfig<AsyncState<Awaited<Result>>>,
  ): ScopedTemplate<AsyncIonTemplate<Awaited<Result>, Params>, Values> {
    return new ScopedTemplate(this.scope, asyncIon(key, factory, config), false)
  }

  /** Returns a scoped version of any keyed template, such as a query's. Its overrides apply to this too. */
  adopt<Template extends AnyAtomTemplate>(template: Template): ScopedTemplate<Template, Values> {
    if (isTemplate(template) && !(template as { inner?: unknown }).inner)
      return new ScopedTemplate(this.scope, template, true)
    throw new TypeError(
      `Scope "${this.scope.name}" can adopt only an atom template that has no scope. Received ${isTemplate(template) ? `"${template.key}"` : detailedTypeof(template)}.`,
    )
  }

  /** Destroys the instances for a value, and its child scopes', by force. Stored records stay. */
  end(ecosystem: Ecosystem, ...values: Values): void {
    ScopeRecord.find(ecosystem.container, placeOf(this.scope, values))?.destroy(all => all)
  }
}

function readValue(): unknown {
  const instance = activeNode() as AnyAtomInstance
  extrasOf(instance).isLocal = () => true
  return boundTemplateOf(instance)!.place.value
}
