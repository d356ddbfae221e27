import { AtomTemplate } from './AtomTemplate.js';
import type { AtomConfig, IonStateFactory } from './definitions.js';
import type { AtomGenerics } from './generics.js';
/** What `ion` returns: an atom whose factory gets the getters first. */
export declare class IonTemplate<G extends AtomGenerics> extends AtomTemplate<G> {
    constructor(key: string, factory: IonStateFactory<G>, config?: AtomConfig<G['State']>);
    /** Returns a template with this key and config, for an ecosystem's `overrides`. */
    override(factory?: IonStateFactory<G>): IonTemplate<G>;
}
