import { type AsyncGetters, type AsyncIonTemplate } from '../async/asyncIon.js';
import type { AsyncState } from '../async/AsyncState.js';
import { type AnyAtomTemplate } from '../ecosystem/atoms/generics.js';
import { type AnyExports } from '../ecosystem/atoms/inference.js';
import { type AnyParams } from '../ecosystem/atoms/inference.js';
import { type AnyStore } from '../ecosystem/atoms/generics.js';
import { type AtomApiPromise } from '../ecosystem/atoms/generics.js';
import { type AtomConfig } from '../ecosystem/atoms/definitions.js';
import { type AtomGetters } from '../ecosystem/atoms/AtomGetters.js';
import { type AtomTemplate } from '../ecosystem/atoms/AtomTemplate.js';
import { type IonTemplate } from '../ecosystem/atoms/IonTemplate.js';
import { type MixedGenerics } from '../ecosystem/atoms/inference.js';
import { type MixedResult } from '../ecosystem/atoms/inference.js';
import { type MixedState } from '../ecosystem/atoms/inference.js';
import { type NoExports } from '../ecosystem/atoms/generics.js';
import { type PromiseGenerics } from '../ecosystem/atoms/inference.js';
import { type PromiseResult } from '../ecosystem/atoms/inference.js';
import { type StoreGenerics } from '../ecosystem/atoms/inference.js';
import { type StoreResult } from '../ecosystem/atoms/inference.js';
import { type ValueGenerics } from '../ecosystem/atoms/inference.js';
import { type ValueResult } from '../ecosystem/atoms/inference.js';
import type { Ecosystem } from '../ecosystem/Ecosystem.js';
import type { PromiseState } from '../ecosystem/promises/promiseState.js';
import type { StoreStateType } from '../store/index.js';
import { ScopedTemplate } from './ScopedTemplate.js';
/**
 * A part of the app that has state of its own, for each of its values. Read it like an atom, to get
 * the value. `Values` are those of its parents, and its own.
 */
export declare class Scope<Value, Values extends unknown[] = [Value]> extends ScopedTemplate<AtomTemplate<import('../ecosystem/atoms/inference.js').ValueGenerics<Value, [], import('../ecosystem/atoms/generics.js').NoExports, undefined>>, Values> {
    /** Like `atom`, with one instance for each value of this scope and list of params. */
    atom<Data, Params extends import('../ecosystem/atoms/inference.js').AnyParams, Exports extends import('../ecosystem/atoms/inference.js').AnyExports>(key: string, definition: (...params: Params) => import('../ecosystem/atoms/inference.js').PromiseResult<Data, Exports>, config?: AtomConfig<PromiseState<Data>>): ScopedTemplate<AtomTemplate<import('../ecosystem/atoms/inference.js').PromiseGenerics<Data, Params, Exports>>, Values>;
    atom<Result, Params extends import('../ecosystem/atoms/inference.js').AnyParams = []>(key: string, definition: (...params: Params) => import('../ecosystem/atoms/inference.js').MixedResult<Result>, config?: AtomConfig<import('../ecosystem/atoms/inference.js').MixedState<Result>>): ScopedTemplate<AtomTemplate<import('../ecosystem/atoms/inference.js').MixedGenerics<Result, Params>>, Values>;
    atom<S extends import('../ecosystem/atoms/generics.js').AnyStore, Params extends import('../ecosystem/atoms/inference.js').AnyParams = [], Exports extends import('../ecosystem/atoms/inference.js').AnyExports = import('../ecosystem/atoms/generics.js').NoExports, P extends AtomApiPromise = undefined>(key: string, definition: ((...params: Params) => import('../ecosystem/atoms/inference.js').StoreResult<S, Exports, P>) | import('../ecosystem/atoms/inference.js').StoreResult<S, Exports, P>, config?: AtomConfig<StoreStateType<S>>): ScopedTemplate<AtomTemplate<import('../ecosystem/atoms/inference.js').StoreGenerics<S, Params, Exports, P>>, Values>;
    atom<State, Params extends import('../ecosystem/atoms/inference.js').AnyParams = [], Exports extends import('../ecosystem/atoms/inference.js').AnyExports = import('../ecosystem/atoms/generics.js').NoExports, P extends AtomApiPromise = undefined>(key: string, definition: ((...params: Params) => import('../ecosystem/atoms/inference.js').ValueResult<State, Exports, P>) | import('../ecosystem/atoms/inference.js').ValueResult<State, Exports, P>, config?: AtomConfig<State>): ScopedTemplate<AtomTemplate<import('../ecosystem/atoms/inference.js').ValueGenerics<State, Params, Exports, P>>, Values>;
    /** Like `ion`, with one instance for each value of this scope and list of params. */
    ion<Data, Params extends import('../ecosystem/atoms/inference.js').AnyParams, Exports extends import('../ecosystem/atoms/inference.js').AnyExports>(key: string, factory: (getters: AtomGetters, ...params: Params) => import('../ecosystem/atoms/inference.js').PromiseResult<Data, Exports>, config?: AtomConfig<PromiseState<Data>>): ScopedTemplate<IonTemplate<import('../ecosystem/atoms/inference.js').PromiseGenerics<Data, Params, Exports>>, Values>;
    ion<Result, Params extends import('../ecosystem/atoms/inference.js').AnyParams = []>(key: string, factory: (getters: AtomGetters, ...params: Params) => import('../ecosystem/atoms/inference.js').MixedResult<Result>, config?: AtomConfig<import('../ecosystem/atoms/inference.js').MixedState<Result>>): ScopedTemplate<IonTemplate<import('../ecosystem/atoms/inference.js').MixedGenerics<Result, Params>>, Values>;
    ion<S extends import('../ecosystem/atoms/generics.js').AnyStore, Params extends import('../ecosystem/atoms/inference.js').AnyParams = [], Exports extends import('../ecosystem/atoms/inference.js').AnyExports = import('../ecosystem/atoms/generics.js').NoExports, P extends AtomApiPromise = undefined>(key: string, factory: (getters: AtomGetters, ...params: Params) => import('../ecosystem/atoms/inference.js').StoreResult<S, Exports, P>, config?: AtomConfig<StoreStateType<S>>): ScopedTemplate<IonTemplate<import('../ecosystem/atoms/inference.js').StoreGenerics<S, Params, Exports, P>>, Values>;
    ion<State, Params extends import('../ecosystem/atoms/inference.js').AnyParams = [], Exports extends import('../ecosystem/atoms/inference.js').AnyExports = import('../ecosystem/atoms/generics.js').NoExports, P extends AtomApiPromise = undefined>(key: string, factory: (getters: AtomGetters, ...params: Params) => import('../ecosystem/atoms/inference.js').ValueResult<State, Exports, P>, config?: AtomConfig<State>): ScopedTemplate<IonTemplate<import('../ecosystem/atoms/inference.js').ValueGenerics<State, Params, Exports, P>>, Values>;
    /** Like `asyncIon`, with one instance for each value of this scope and list of params. */
    asyncIon<Result, Params extends import('../ecosystem/atoms/inference.js').AnyParams>(key: string, factory: (getters: AsyncGetters, ...params: Params) => Result, config?: AtomConfig<AsyncState<Awaited<Result>>>): ScopedTemplate<AsyncIonTemplate<Awaited<Result>, Params>, Values>;
    /** Returns a scoped version of any keyed template, such as a query's. Its overrides apply to this too. */
    adopt<Template extends AnyAtomTemplate>(template: Template): ScopedTemplate<Template, Values>;
    /** Destroys the instances for a value, and its child scopes', by force. Stored records stay. */
    end(ecosystem: Ecosystem, ...values: Values): void;
}
