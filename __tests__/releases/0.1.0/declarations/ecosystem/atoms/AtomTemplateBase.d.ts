import type { Ecosystem } from '../Ecosystem.js';
import type { AtomConfig } from '../types/atoms.js';
import type { AnyAtomInstance, AtomGenerics } from '../types/generics.js';
/** The definition of an atom. It holds no state, and two templates with one key are one atom. */
export declare abstract class AtomTemplateBase<G extends AtomGenerics, Instance extends AnyAtomInstance> {
    static get $$typeof(): symbol;
    /** For type inference only. */
    readonly '~generics': G;
    /** For type inference only. */
    readonly '~instance': Instance;
    readonly key: string;
    readonly dehydrate: AtomConfig<G['State']>['dehydrate'];
    readonly flags: string[] | undefined;
    readonly hydrate: AtomConfig<G['State']>['hydrate'];
    readonly manualHydration: boolean | undefined;
    readonly ttl: number | undefined;
    constructor(key: string, config?: AtomConfig<G['State']>);
    /** The id of the instance for `params`. A subclass may redefine it. */
    getInstanceId(ecosystem: Ecosystem, params?: G['Params']): string;
}
