import type { Store } from '../../store/Store.js';
import type { AtomApi } from './AtomApi.js';
import type { AtomInstance } from './AtomInstance.js';
import type { AtomTemplateBase } from './AtomTemplateBase.js';
/** The promise that an atom suspends on, if it has one. */
export type AtomApiPromise = Promise<any> | undefined;
/** Any store, whatever its state and actions. */
type AnyStore = Store<any>;
type SharedAnyStore = [AnyStore][0];
export type { SharedAnyStore as AnyStore };
/** The types that describe an api. */
export interface AtomApiGenerics {
    Exports: Record<string, any>;
    Promise: AtomApiPromise;
    State: any;
    Store: AnyStore | undefined;
}
/** The types that describe an atom. */
export interface AtomGenerics extends AtomApiGenerics {
    Params: any[];
    Store: AnyStore;
}
/** Generics that every api fits. */
export type AnyAtomApiGenerics = {
    [Slot in keyof AtomApiGenerics]: any;
};
/** Generics that every atom fits. */
export type AnyAtomGenerics = {
    [Slot in keyof AtomGenerics]: any;
};
/** The api generics that `G` fixes, and `any` for the rest. */
export type AtomApiGenericsPartial<G extends Partial<AtomApiGenerics>> = {
    [Slot in keyof AtomApiGenerics]: Slot extends keyof G ? G[Slot] : any;
};
/** The atom generics that `G` fixes, and `any` for the rest. */
export type AtomGenericsPartial<G extends Partial<AtomGenerics>> = {
    [Slot in keyof AtomGenerics]: Slot extends keyof G ? G[Slot] : any;
};
/** The generics of the api that an atom's factory may return. */
export type AtomGenericsToAtomApiGenerics<G extends AtomGenerics> = {
    Exports: G['Exports'];
    Promise: G['Promise'];
    State: G['State'];
    Store: G['Store'] | undefined;
};
/** Any api that has the generics in `G`. */
export type AnyAtomApi<G extends Partial<AtomApiGenerics> | 'any' = 'any'> = AtomApi<G extends Partial<AtomApiGenerics> ? AtomApiGenericsPartial<G> : any>;
/** Any instance that has the generics in `G`. */
export type AnyAtomInstance<G extends Partial<AtomGenerics> | 'any' = 'any'> = AtomInstance<G extends Partial<AtomGenerics> ? AtomGenericsPartial<G> : any, any>;
/** Any template that has the generics in `G`. */
export type AnyAtomTemplate<G extends Partial<AtomGenerics> | 'any' = 'any'> = AtomTemplateBase<G extends Partial<AtomGenerics> ? AtomGenericsPartial<G> : any, AnyAtomInstance<G>>;
/** A template, an instance or an api. */
interface Described<Slot extends keyof AtomGenerics> {
    readonly '~generics': Record<Slot, unknown>;
}
/** The exports of a template, an instance or an api. */
export type AtomExportsType<A extends Described<'Exports'>> = A['~generics']['Exports'];
/** The params of a template or an instance. */
export type AtomParamsType<A extends Described<'Params'>> = A['~generics']['Params'];
/** The promise of a template, an instance or an api. */
export type AtomPromiseType<A extends Described<'Promise'>> = A['~generics']['Promise'];
/** The state of a template, an instance or an api. */
export type AtomStateType<A extends Described<'State'>> = A['~generics']['State'];
/** The store of a template, an instance or an api. */
export type AtomStoreType<A extends Described<'Store'>> = A['~generics']['Store'];
/** The instances of a template. */
export type AtomInstanceType<A extends AnyAtomTemplate> = A['~instance'];
/** The template of an instance. */
export type AtomTemplateType<I extends AnyAtomInstance> = I['template'];
/** A template and its params. */
export type AtomTuple<A extends AnyAtomTemplate> = [A, AtomParamsType<A>];
/** `A` if it can be used with no params, and otherwise `never`. */
export type ParamlessTemplate<A extends AnyAtomTemplate> = [] extends AtomParamsType<A> ? A : never;
/** The exports of an atom that has none. */
type NoExports = Record<string, never>;
type SharedNoExports = [NoExports][0];
export type { SharedNoExports as NoExports };
/** Anything but `null` and `undefined`. */
export type AnyNonNullishValue = NonNullable<unknown>;
/** `T`, spelt out property by property in an editor. */
export type Prettify<T> = {
    [Key in keyof T]: T[Key];
} & AnyNonNullishValue;
export {};
