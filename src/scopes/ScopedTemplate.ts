import {
  AtomTemplateBase,
  type AnyAtomTemplate,
  type AtomInstanceType,
} from '../ecosystem/atoms/index.js'
import { activeNode } from '../graph/index.js'
import { BoundTemplate, overridden, type OverrideOf } from './BoundTemplate.js'
import { placeOf, type Place, type ScopeInfo } from './Place.js'

/** An atom with one instance for each value of its scope. `Values` are those of the scope's parents, and its own. */
export class ScopedTemplate<
  Template extends AnyAtomTemplate,
  Values extends unknown[],
> extends AtomTemplateBase<Template['~generics'], AtomInstanceType<Template>> {
  /** @internal */
  readonly scope: ScopeInfo
  /** @internal */
  readonly inner: AnyAtomTemplate
  /** @internal */
  readonly isAdopted: boolean

  /** @internal */
  constructor(scope: ScopeInfo, inner: AnyAtomTemplate, isAdopted: boolean) {
    super(`${inner.key}@${scope.path}`, inner)
    this.scope = scope
    this.inner = inner
    this.isAdopted = isAdopted
  }

  /** @internal For hot reloading, which compares definitions. */
  get definition(): unknown {
    return (this.inner as { definition?: unknown }).definition
  }

  /** Returns an ordinary template, bound to a value. Those of the scope's parents come first. */
  in(...values: Values): BoundTemplate<Template> {
    return new BoundTemplate(this, placeOf(this.scope, values), true)
  }

  /** Returns a template for an ecosystem's `overrides`. It applies to every value of the scope. */
  override(definition: OverrideOf<Template>): ScopedTemplate<Template, Values> {
    return new ScopedTemplate(this.scope, overridden(this.inner, definition), this.isAdopted)
  }

  /** Throws, since it has instances only for a value. */
  override getInstanceId(): never {
    const { inner, scope } = this
    const reader = activeNode()
    const cure = reader
      ? `"${reader.id}" read it from outside that scope. Bind it with in(value), or put the reader in the scope, as adopt() does.`
      : 'It was read where that has no value. Bind it with in(value), or add a ScopeProvider above the component.'
    throw new Error(`Atom "${inner.key}" belongs to the scope "${scope.name}". ${cure}`)
  }

  /** @internal */
  boundTo(place: Place): AnyAtomTemplate {
    return new BoundTemplate(this, place, false)
  }

  /** @internal */
  evaluate(): never {
    return this.getInstanceId()
  }
}
