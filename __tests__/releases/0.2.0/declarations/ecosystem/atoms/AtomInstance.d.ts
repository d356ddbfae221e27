import type { Settable } from '../../store/index.js';
import { type EvaluationSourceType } from '../nodes/EvaluationReason.js';
import type { AtomApi } from './AtomApi.js';
import { AtomInstanceBase } from './AtomInstanceBase.js';
import type { AtomTemplateBase } from './AtomTemplateBase.js';
import type { AnyAtomInstance, AnyAtomTemplate, AtomGenerics, AtomGenericsToAtomApiGenerics } from './generics.js';
import type { StateAsRead } from './reads.js';
/** One atom's state, for one list of params, in one ecosystem. */
export declare class AtomInstance<G extends AtomGenerics, Template extends AnyAtomTemplate = AtomTemplateBase<G, AnyAtomInstance<G>>> extends AtomInstanceBase<G['State'], G['Params'], Template> {
    /** For type inference only. */
    readonly '~generics': G;
    /** For type inference only. */
    readonly '~instance': never;
    /** For type inference only. */
    readonly '~state': import('./reads.js').StateAsRead<G>;
    /** For type inference only. */
    readonly '~params': [] | undefined;
    /** For type inference only. */
    readonly '~self': unknown;
    /** The latest api that the factory returned. */
    api: AtomApi<AtomGenericsToAtomApiGenerics<G>> | undefined;
    /** The exports of the first evaluation's api. */
    exports: G["Exports"];
    /** The store that holds the state. */
    get store(): G['Store'];
    /** The promise that components suspend on. */
    get promise(): G['Promise'];
    /** The store's `dispatch`. */
    get dispatch(): G['Store']['dispatch'];
    set dispatch(dispatch: G["Store"]["dispatch"]);
    /** The store's `setState`. */
    get setState(): (settable: Settable<G['State']>, meta?: unknown) => G['State'];
    set setState(setState: (settable: Settable<G["State"]>, meta?: unknown) => G["State"]);
    /** The store's `setStateDeep`. */
    get setStateDeep(): G['Store']['setStateDeep'];
    set setStateDeep(setStateDeep: G["Store"]["setStateDeep"]);
    getState(): this['~state'];
    getState(): G['State'];
    /** Evaluates the atom again. The arguments become part of the reason. */
    invalidate(operation?: string, sourceType?: EvaluationSourceType): void;
}
