import type { AtomGetters } from './AtomGetters.js'
import type { AtomInstance } from './AtomInstance.js'
import { AtomTemplateBase } from './AtomTemplateBase.js'
import type { AtomConfig, AtomValueOrFactory } from './definitions.js'
import type { AnyAtomInstance, AtomGenerics } from './generics.js'
import { callWith, type PackedParams } from './packedParams.js'

/** What `atom` returns. */
export class AtomTemplate<
  G extends AtomGenerics,
  Instance extends AnyAtomInstance = AtomInstance<G>,
> extends AtomTemplateBase<G, Instance> {
  /** The factory or the value that it was defined with. */
  readonly definition: unknown

  constructor(key: string, valueOrFactory: AtomValueOrFactory<G>, config?: AtomConfig<G['State']>) {
    super(key, config)
    this.definition = valueOrFactory
  }

  /** Returns a template with this key and config, for an ecosystem's `overrides`. */
  override(valueOrFactory: AtomValueOrFactory<G>): AtomTemplate<G, Instance> {
    return new AtomTemplate<G, Instance>(this.key, valueOrFactory, this)
  }

  /** @internal */
  evaluate(_getters: AtomGetters, params: PackedParams): unknown {
    const { definition } = this
    return typeof definition === 'function'
      ? callWith(definition as () => unknown, params)
      : definition
  }
}
