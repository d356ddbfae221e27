import {
  allowTwin,
  AtomTemplateBase,
  type AnyAtomInstance,
  type AnyAtomTemplate,
  type AtomGetters,
  type AtomInstanceType,
  type PackedParams,
} from '../ecosystem/atoms/index.js'
import type { Container } from '../ecosystem/nodes/index.js'
import { DEV } from '../graph/index.js'
import type { Place, Unbound } from './Place.js'
import { ScopeRecord } from './ScopeRecord.js'
import { keepLocal } from './token.js'

/** What the `override` of a template takes. */
export type OverrideOf<Template> = Template extends {
  override(definition: infer Definition): unknown
}
  ? Definition
  : never

/** A scoped template with its scope's value: an ordinary template, for use anywhere. */
export class BoundTemplate<Template extends AnyAtomTemplate> extends AtomTemplateBase<
  Template['~generics'],
  AtomInstanceType<Template>
> {
  /** @internal The other keys whose overrides apply to it, the strongest first. */
  readonly boundFrom: readonly string[]
  /** @internal */
  readonly unbound: Unbound
  /** @internal */
  readonly place: Place
  /** @internal Whether it comes from `in`, and not from the values in force. */
  readonly isExplicit: boolean
  /** @internal What runs. */
  readonly inner: AnyAtomTemplate
  /** @internal */
  override readonly scoping: ScopeRecord | undefined

  /** @internal */
  constructor(
    unbound: Unbound,
    place: Place,
    isExplicit: boolean,
    inner = unbound.inner,
    scoping?: ScopeRecord,
  ) {
    super(`${unbound.inner.key}@${place.key}`, inner)
    this.boundFrom = unbound.isAdopted ? [unbound.key, unbound.inner.key] : [unbound.key]
    this.unbound = unbound
    this.place = place
    this.isExplicit = isExplicit
    this.inner = inner
    this.scoping = scoping
    if (DEV) allowTwin(this)
  }

  /** Returns a template for an ecosystem's `overrides`. It applies to this value alone, and wins. */
  override(definition: OverrideOf<Template>): BoundTemplate<Template> {
    return new BoundTemplate(this.unbound, this.place, true, overridden(this.inner, definition))
  }

  /** @internal */
  override instantiate(container: Container): AnyAtomTemplate {
    const { overrides } = container.settings
    const key = [this.key, ...this.boundFrom].find(each => Object.hasOwn(overrides, each))
    const override =
      key === undefined
        ? undefined
        : (overrides[key] as AnyAtomTemplate & { inner?: AnyAtomTemplate })
    const record = ScopeRecord.of(container, this.place)
    const inner = override
      ? (override.inner ?? override)
      : this.scoping
        ? this.unbound.inner
        : this.inner
    return new BoundTemplate(
      this.unbound,
      record.place,
      this.isExplicit,
      keepLocal(this.unbound.inner, inner),
      record,
    )
  }

  /** @internal */
  evaluate(getters: AtomGetters, params: PackedParams): unknown {
    return this.inner.evaluate(this.scoping!.binder.gettersOver(getters), params)
  }
}

/** @internal */
export function boundTemplateOf({
  template,
}: AnyAtomInstance): BoundTemplate<AnyAtomTemplate> | undefined {
  return template.scoping && template
}

/** @internal */
export function overridden(template: AnyAtomTemplate, definition: unknown): AnyAtomTemplate {
  return (template as unknown as { override(definition: unknown): AnyAtomTemplate }).override(
    definition,
  )
}
