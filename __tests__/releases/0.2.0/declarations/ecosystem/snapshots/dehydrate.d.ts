import type { AnyAtomInstance } from '../atoms/generics.js';
import type { AnyAtomTemplate } from '../atoms/generics.js';
import type { AtomStateType } from '../atoms/generics.js';
/** States by instance id. */
export type Snapshot = Record<string, AtomStateType<AnyAtomInstance>>;
/** Which instances `ecosystem.dehydrate` takes. Exclusion wins. */
export interface DehydrateOptions {
    /** Templates, or parts of ids, to leave out. */
    exclude?: (AnyAtomTemplate | string)[];
    excludeFlags?: string[];
    /** Templates, or parts of ids. With this or `includeFlags`, only what matches one is taken. */
    include?: (AnyAtomTemplate | string)[];
    includeFlags?: string[];
    /** Whether states go through their templates' `dehydrate`. Default: `true`. */
    transform?: boolean;
}
/** Whether `instance` has the template's key, or has the text in its id. */
export declare function matches(instance: AnyAtomInstance, filter: AnyAtomTemplate | string): boolean;
export declare function checkDehydrateOptions(options: DehydrateOptions): void;
export declare function dehydrate(instances: AnyAtomInstance[], { exclude, excludeFlags, include, includeFlags, transform }: DehydrateOptions): Snapshot;
