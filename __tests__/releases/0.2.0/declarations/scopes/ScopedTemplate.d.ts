import { AtomTemplateBase } from '../ecosystem/atoms/AtomTemplateBase.js';
import { type AnyAtomTemplate } from '../ecosystem/atoms/generics.js';
import { type AtomInstanceType } from '../ecosystem/atoms/generics.js';
import { BoundTemplate, type OverrideOf } from './BoundTemplate.js';
/** An atom with one instance for each value of its scope. `Values` are those of the scope's parents, and its own. */
export declare class ScopedTemplate<Template extends AnyAtomTemplate, Values extends unknown[]> extends AtomTemplateBase<Template['~generics'], AtomInstanceType<Template>> {
    /** Returns an ordinary template, bound to a value. Those of the scope's parents come first. */
    in(...values: Values): BoundTemplate<Template>;
    /** Returns a template for an ecosystem's `overrides`. It applies to every value of the scope. */
    override(definition: OverrideOf<Template>): ScopedTemplate<Template, Values>;
    /** Throws, since it has instances only for a value. */
    getInstanceId(): never;
}
