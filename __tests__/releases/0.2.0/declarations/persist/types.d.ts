import type { CustomTypes } from '../codec/codec.js';
import type { InjectStoreConfig } from '../injectors/injectStore.js';
import type { Untyped } from '../store/actionTypes.js';
/** Where records are kept. Web Storage and React Native's AsyncStorage fit as they are. */
export interface PersistStorage {
    getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
    /** May return a promise. It throws or rejects if the text was not stored. */
    setItem(key: string, text: string): unknown;
    removeItem(key: string): unknown;
}
/** The part of the Standard Schema interface (Zod, Valibot, ArkType) that is needed here. */
type StandardSchema<Output> = {
    readonly '~standard': {
        readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
    };
};
type SharedStandardSchema<Output> = [StandardSchema<Output>][0];
export type { SharedStandardSchema as StandardSchema };
/** What a schema makes of a value. */
type Verdict<Output> = {
    readonly value: Output;
    readonly issues?: undefined;
} | {
    readonly issues: readonly SchemaIssue[];
};
type SharedVerdict<Output> = [Verdict<Output>][0];
export type { SharedVerdict as Verdict };
/** One reason why a schema refused a value. */
type SchemaIssue = {
    readonly message: string;
    readonly path?: readonly (PropertyKey | {
        readonly key: PropertyKey;
    })[] | undefined;
};
type SharedSchemaIssue = [SchemaIssue][0];
export type { SharedSchemaIssue as SchemaIssue };
/** The options of `injectPersistedStore`. */
export interface PersistConfig<State = unknown> extends InjectStoreConfig {
    /** The storage key. When it changes, the store moves to that record. Default: the instance's id. */
    key?: string;
    /** Brings the state of an older record up to `version`. Plain JSON and bare text are version 0. */
    migrate?: (state: import('../store/actionTypes.js').Untyped, fromVersion: number) => NoInfer<State> | PromiseLike<NoInfer<State>>;
    /** Gets every failure, as an error that names the key and the cause. Default: `console.error`. */
    onError?: (error: Error) => void;
    /** Checks each record after migration, and each state before it is saved. It fills in defaults. */
    schema?: StandardSchema<State>;
    /** Taken from the first evaluation. Default: the value of `storageAtom`. */
    storage?: PersistStorage;
    /** Whether to follow changes made in other tabs. Default: `true`. */
    sync?: boolean;
    /** Classes to store, beside the built-in ones. */
    types?: CustomTypes;
    /** A whole number to raise whenever the shape of the state changes. Default: 1. */
    version?: number;
}
