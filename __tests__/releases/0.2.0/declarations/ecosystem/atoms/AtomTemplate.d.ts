import type { AtomInstance } from './AtomInstance.js';
import { AtomTemplateBase } from './AtomTemplateBase.js';
import type { AtomConfig, AtomValueOrFactory } from './definitions.js';
import type { AnyAtomInstance, AtomGenerics } from './generics.js';
/** What `atom` returns. */
export declare class AtomTemplate<G extends AtomGenerics, Instance extends AnyAtomInstance = AtomInstance<G>> extends AtomTemplateBase<G, Instance> {
    /** The factory or the value that it was defined with. */
    readonly definition: unknown;
    constructor(key: string, valueOrFactory: AtomValueOrFactory<G>, config?: AtomConfig<G['State']>);
    /** Returns a template with this key and config, for an ecosystem's `overrides`. */
    override(valueOrFactory: AtomValueOrFactory<G>): AtomTemplate<G, Instance>;
}
