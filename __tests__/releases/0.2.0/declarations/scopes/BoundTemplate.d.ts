import { AtomTemplateBase } from '../ecosystem/atoms/AtomTemplateBase.js';
import { type AnyAtomTemplate } from '../ecosystem/atoms/generics.js';
import { type AtomInstanceType } from '../ecosystem/atoms/generics.js';
/** What the `override` of a template takes. */
export type OverrideOf<Template> = Template extends {
    override(definition: infer Definition): unknown;
} ? Definition : never;
/** A scoped template with its scope's value: an ordinary template, for use anywhere. */
export declare class BoundTemplate<Template extends AnyAtomTemplate> extends AtomTemplateBase<Template['~generics'], AtomInstanceType<Template>> {
    /** Returns a template for an ecosystem's `overrides`. It applies to this value alone, and wins. */
    override(definition: OverrideOf<Template>): BoundTemplate<Template>;
}
