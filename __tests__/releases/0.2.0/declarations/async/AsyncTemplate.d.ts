import { AtomTemplateBase } from '../ecosystem/atoms/AtomTemplateBase.js';
import { type AtomInstance } from '../ecosystem/atoms/AtomInstance.js';
import { type AtomGenerics } from '../ecosystem/atoms/generics.js';
/** What `asyncIon` and the functions of `ionium/query` return. `Definition` is the factory's type. */
export declare class AsyncTemplate<G extends AtomGenerics, Definition> extends AtomTemplateBase<G, AtomInstance<G>> {
    /** The factory that it was defined with. */
    readonly definition: unknown;
    /** Returns a template with this key and config, for an ecosystem's `overrides`. */
    override(factory: Definition): AsyncTemplate<G, Definition>;
}
