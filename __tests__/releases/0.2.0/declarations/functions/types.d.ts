/// <reference lib="esnext.disposable" preserve="true" />
import type { AnyAtomTemplate } from '../ecosystem/atoms/generics.js';
import type { AtomParamsType } from '../ecosystem/atoms/generics.js';
import type { ReadState } from '../ecosystem/atoms/reads.js';
type FamilyArg = string | number | boolean | null | undefined;
/** An annotation for an atom. If `Result` is a promise, a generator function fits too. */
export type Atom<Result, Args extends FamilyArg[] = [], ActionArgs extends unknown[] = never> = ((...args: Args) => Result | (Result extends Promise<infer Value> ? Generator<any, Value, any> : never)) & {
    /** For type inference only. */
    readonly '~types'?: {
        actionArgs: ActionArgs;
        result: Result;
    };
};
/** Any function atom. */
export type AnyAtom = (...args: any[]) => any;
type Annotation<A, Key extends 'actionArgs' | 'result'> = Extract<A['~types' & keyof A], Record<Key, unknown>>[Key];
type ResultOf<Returned> = 0 extends 1 & Returned ? any : Returned extends Generator<any, infer Value, any> ? Promise<Value> : Returned;
/** What reading an atom gives. For a generator, that is a promise of what it returns. */
export type AtomResultOf<A extends AnyAtom> = '~types' extends keyof A ? Annotation<A, 'result'> : ResultOf<ReturnType<A>>;
/** The parameters of an atom. */
export type AtomFamilyArgsOf<A extends AnyAtom> = Parameters<A>;
/** What an atom's dispatcher takes. */
export type AtomActionArgsOf<A extends AnyAtom> = '~types' extends keyof A ? Extract<Annotation<A, 'actionArgs'>, unknown[]> : any[];
/** Runs an atom's actions. */
export type AtomDispatcher<A extends AnyAtom> = (...args: AtomActionArgsOf<A>) => void;
/** Called after each change of an atom's outcome. */
export type AtomListener<_A extends AnyAtom = AnyAtom> = () => any;
/** What `watch` returns. */
export interface AtomWatcher<_A extends AnyAtom = AnyAtom> {
    /** Stops watching. Works detached, and may be repeated. */
    clear(): void;
    [Symbol.dispose](): void;
}
/** The function atoms of one ecosystem. Its methods work detached, and never track. */
export interface Store {
    /** Returns an atom's result, or throws its error. A keyed atom's template gives its state. */
    read<A extends AnyAtomTemplate>(template: A, ...params: AtomParamsType<A>): import('../ecosystem/atoms/reads.js').ReadState<A>;
    read<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): AtomResultOf<A>;
    /** Mounts an atom, and calls the last argument after each change of its outcome. */
    watch<A extends AnyAtom, Args extends AtomFamilyArgsOf<A> = AtomFamilyArgsOf<A>>(atom: A, ...args: [...args: Args, listener: AtomListener<A>]): AtomWatcher<A>;
    /** Returns a function that runs the atom's actions. */
    dispatch<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): AtomDispatcher<A>;
    /** Discards an atom's outcome, and keeps the state of its hooks. */
    invalidate<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): void;
}
/** Stores a value, or what a function makes of the newest one. */
export type AtomStateSetter<Value> = (next: Value | ((previous: Value) => Value)) => void;
/** What `atomState` returns. */
export type AtomState<Value> = [Value, AtomStateSetter<Value>];
/** The reducer of `atomReducer`. */
export type AtomReducerReducer<Value, Args extends unknown[] = any[]> = (previous: Value, ...args: Args) => Value;
/** Applies the reducer of `atomReducer`. */
export type AtomReducerDispatcher<Args extends unknown[] = any[]> = (...args: Args) => void;
/** What `atomReducer` returns. */
export type AtomReducer<Value, Args extends unknown[] = any[]> = [
    Value,
    AtomReducerDispatcher<Args>
];
/** What `atomRef` returns. */
export interface AtomRef<Value> {
    current: Value;
}
/** The handler of `atomAction`. */
export type AtomAction = (...args: any[]) => void;
/** Undoes a mount effect. */
export type AtomMountEffectCleanup = () => void;
/** The setup of `atomMountEffect`. */
export type AtomMountEffect = () => void | AtomMountEffectCleanup;
/** Undoes a computation effect. */
export type AtomComputationEffectCleanup = () => void;
/** The setup of `atomComputationEffect`. */
export type AtomComputationEffect = () => void | AtomComputationEffectCleanup;
/** How far a promise has got. */
export type DeasyncState<Result = unknown, Reason = unknown> = {
    status: 'pending';
    result?: undefined;
    error?: undefined;
} | {
    status: 'resolved';
    result: Result;
    error?: undefined;
} | {
    status: 'rejected';
    result?: undefined;
    error: Reason;
};
/** What `deasync` makes of an atom. */
export type DeasyncAtom<A extends AnyAtom> = (...args: AtomFamilyArgsOf<A>) => DeasyncState<Awaited<AtomResultOf<A>>>;
export {};
