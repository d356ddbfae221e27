import { type AtomFunction } from '../nodes/attachments.js';
/** One function atom in place of another. */
type FunctionOverride = {
    readonly real: import('../nodes/attachments.js').AtomFunction;
    readonly fake: import('../nodes/attachments.js').AtomFunction;
};
type SharedFunctionOverride = [FunctionOverride][0];
export type { SharedFunctionOverride as FunctionOverride };
/** What is overridden: a keyed atom's key, or a function atom. */
type OverrideKey = string | import('../nodes/attachments.js').AtomFunction;
type SharedOverrideKey = [OverrideKey][0];
export type { SharedOverrideKey as OverrideKey };
/** All that an override needs of a template. */
type Keyed = {
    readonly key: string;
    readonly boundFrom?: readonly string[];
};
/** Whether `key` is that of `template`, or of a template that this was bound or adopted from. */
export declare function hasKey(template: Keyed, key: unknown): boolean;
export declare function assertArray(name: string, value: unknown): void;
export {};
