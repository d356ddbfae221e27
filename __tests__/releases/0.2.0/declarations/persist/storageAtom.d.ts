import type { PersistStorage } from './types.js';
/**
 * The storage of persisted stores that name none: `localStorage` where that works, and otherwise
 * memory that belongs to the ecosystem. Override it in tests, or to use another storage everywhere.
 */
export declare const storageAtom: import("../index.js").AtomTemplate<{
    State: PersistStorage;
    Params: [];
    Exports: import("../ecosystem/atoms/generics.js").NoExports;
    Store: import("../index.js").Store<PersistStorage, import("../index.js").Action<any, string, any>>;
    Promise: undefined;
}, import("../index.js").AtomInstance<{
    State: PersistStorage;
    Params: [];
    Exports: import("../ecosystem/atoms/generics.js").NoExports;
    Store: import("../index.js").Store<PersistStorage, import("../index.js").Action<any, string, any>>;
    Promise: undefined;
}, import("../index.js").AtomTemplateBase<{
    State: PersistStorage;
    Params: [];
    Exports: import("../ecosystem/atoms/generics.js").NoExports;
    Store: import("../index.js").Store<PersistStorage, import("../index.js").Action<any, string, any>>;
    Promise: undefined;
}, import("../index.js").AnyAtomInstance<{
    State: PersistStorage;
    Params: [];
    Exports: import("../ecosystem/atoms/generics.js").NoExports;
    Store: import("../index.js").Store<PersistStorage, import("../index.js").Action<any, string, any>>;
    Promise: undefined;
}>>>>;
