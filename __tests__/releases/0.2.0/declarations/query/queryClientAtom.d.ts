import { QueryClient } from '@tanstack/query-core';
/**
 * The ecosystem's own `QueryClient`. Override it to share a client with `@tanstack/react-query`, whose
 * owner then mounts and clears it.
 */
export declare const queryClientAtom: import("../index.js").AtomTemplate<{
    State: QueryClient;
    Params: [];
    Exports: import("../ecosystem/atoms/generics.js").NoExports;
    Store: import("../index.js").Store<QueryClient, import("../index.js").Action<any, string, any>>;
    Promise: undefined;
}, import("../index.js").AtomInstance<{
    State: QueryClient;
    Params: [];
    Exports: import("../ecosystem/atoms/generics.js").NoExports;
    Store: import("../index.js").Store<QueryClient, import("../index.js").Action<any, string, any>>;
    Promise: undefined;
}, import("../index.js").AtomTemplateBase<{
    State: QueryClient;
    Params: [];
    Exports: import("../ecosystem/atoms/generics.js").NoExports;
    Store: import("../index.js").Store<QueryClient, import("../index.js").Action<any, string, any>>;
    Promise: undefined;
}, import("../index.js").AnyAtomInstance<{
    State: QueryClient;
    Params: [];
    Exports: import("../ecosystem/atoms/generics.js").NoExports;
    Store: import("../index.js").Store<QueryClient, import("../index.js").Action<any, string, any>>;
    Promise: undefined;
}>>>>;
