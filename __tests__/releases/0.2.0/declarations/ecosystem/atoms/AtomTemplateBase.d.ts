import type { Untyped } from '../../store/actionTypes.js';
import { type PublicEcosystem } from '../nodes/Container.js';
import type { AtomConfig } from './definitions.js';
import type { AnyAtomInstance, AnyAtomTemplate, AtomGenerics } from './generics.js';
import type { IfParamless, StateAsRead } from './reads.js';
export declare function isTemplate(value: unknown): value is AnyAtomTemplate;
/** The definition of an atom. It holds no state, and two templates with one key are one atom. */
export declare abstract class AtomTemplateBase<G extends AtomGenerics, Instance extends AnyAtomInstance> {
    static get $$typeof(): symbol;
    /** For type inference only. */
    readonly '~generics': G;
    /** For type inference only. */
    readonly '~instance': Instance;
    /** For type inference only. */
    readonly '~state': import('./reads.js').StateAsRead<G>;
    /** For type inference only. */
    readonly '~params': G['Params'] | import('./reads.js').IfParamless<G, undefined, never>;
    /** For type inference only. */
    readonly '~needsParams': import('./reads.js').IfParamless<G, import('../../store/actionTypes.js').Untyped, true>;
    /** For type inference only. */
    readonly '~self': never;
    readonly key: string;
    readonly dehydrate: AtomConfig<G['State']>['dehydrate'];
    readonly flags: string[] | undefined;
    readonly hydrate: AtomConfig<G['State']>['hydrate'];
    readonly manualHydration: boolean | undefined;
    readonly ttl: number | undefined;
    constructor(key: string, config?: AtomConfig<G['State']>);
    /** The id of the instance for `params`. A subclass may redefine it. */
    getInstanceId(ecosystem: import('../nodes/Container.js').PublicEcosystem, params?: G['Params']): string;
}
