import { type InputArgs } from './input.js';
import type { Emitters, Handlers, Selectors, StoreConfig, StoreOf } from './storeConfig.js';
/** A recipe for event stores. */
export interface StoreLogic<Store, Input = undefined> {
    /** Makes a new store, which shares no state with the others. */
    createStore(...input: import('./input.js').InputArgs<Input>): Store;
}
/**
 * Makes an event store: a context that changes only through the handlers in `on`. An event's
 * payload type is the annotation on its handler's second parameter.
 */
export declare function createStore<Context, On extends Handlers<Context, Type, Emits>, Emits extends import('./storeConfig.js').Emitters, Own extends import('./storeConfig.js').Selectors<Context, Name>, Getters extends import('./storeConfig.js').Selectors<Context, Name>, Schemas, Type extends string, Name extends string>(config: StoreConfig<Context, On, Emits, Own, Getters, Schemas, Type, Name>): import('./storeConfig.js').StoreOf<Context, On, Emits, Own, Getters, Schemas>;
/** Returns `config`, typed as `createStore` would type it. */
export declare function createStoreConfig<Context, On extends Handlers<Context, Type, Emits>, Emits extends import('./storeConfig.js').Emitters, Own extends import('./storeConfig.js').Selectors<Context, Name>, Getters extends import('./storeConfig.js').Selectors<Context, Name>, Schemas, Type extends string, Name extends string>(config: StoreConfig<Context, On, Emits, Own, Getters, Schemas, Type, Name>): StoreConfig<Context, On, Emits, Own, Getters, Schemas, Type, Name>;
/** Describes stores to be made later. Here `context` may be a function of an input. */
export declare function createStoreLogic<Context, On extends Handlers<Context, Type, Emits>, Emits extends import('./storeConfig.js').Emitters, Own extends import('./storeConfig.js').Selectors<Context, Name>, Getters extends import('./storeConfig.js').Selectors<Context, Name>, Schemas, Type extends string, Name extends string, Input>(config: StoreConfig<Context | ((input: Input) => Context), On, Emits, Own, Getters, Schemas, Type, Name>): StoreLogic<import('./storeConfig.js').StoreOf<Context, On, Emits, Own, Getters, Schemas>, Input>;
