import type { AtomGetters } from './AtomGetters.js'
import type { AtomInstance } from './AtomInstance.js'
import { AtomTemplateBase } from './AtomTemplateBase.js'
import type { AtomConfig, AtomStateFactory, AtomValueOrFactory } from './definitions.js'
import type { AnyAtomInstance, AtomGenerics } from './generics.js'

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
  evaluate(_getters: AtomGetters, params: G['Params']): unknown {
    const { definition } = this
    if (typeof definition !== 'function') return definition
    return params.length === 0 ? definition() : (definition as AtomStateFactory<G>)(...params)
  }
}
