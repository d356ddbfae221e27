import type { Ecosystem } from './Ecosystem.js';
import type { KeyedNode } from './KeyedNode.js';
import type { AnyAtomTemplate } from './types/generics.js';
/** Any function atom. */
export type AtomFunction = (...args: never) => unknown;
/** One function atom in place of another. */
export interface FunctionOverride {
    readonly real: AtomFunction;
    readonly fake: AtomFunction;
}
/** A template, or what `override` of `ionium/functions` returns. */
export type Override = AnyAtomTemplate | FunctionOverride;
/** What is overridden: a keyed atom's key, or a function atom. */
export type OverrideKey = string | AtomFunction;
/** What an ecosystem knows of its function atoms, which an app may not ship at all. */
export interface FunctionAtomTable {
    readonly mounted: ReadonlySet<KeyedNode>;
    destroy(atom: AtomFunction): void;
    destroyAll(isFinal: boolean): void;
}
export declare function assertArray(name: string, value: unknown): void;
/** Removes some overrides and adds others, and destroys the instances of all their atoms. */
export declare function changeOverrides(ecosystem: Ecosystem, removed: readonly (Override | OverrideKey)[], added: readonly Override[]): void;
