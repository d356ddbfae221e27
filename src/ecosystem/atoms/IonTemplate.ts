import { DEV } from '../../graph/index.js'
import type { AtomGetters } from './AtomGetters.js'
import { AtomTemplate } from './AtomTemplate.js'
import type { AtomConfig, IonStateFactory } from './definitions.js'
import type { AtomGenerics } from './generics.js'
import { callAfter, type PackedParams } from './packedParams.js'

/** What `ion` returns: an atom whose factory gets the getters first. */
export class IonTemplate<G extends AtomGenerics> extends AtomTemplate<G> {
  constructor(key: string, factory: IonStateFactory<G>, config?: AtomConfig<G['State']>) {
    super(key, factory, config)
    if (typeof factory !== 'function') {
      throw new TypeError(
        `Ion "${key}" needs a factory.${DEV ? ' Use atom() for a plain value.' : ''}`,
      )
    }
  }

  /** Returns a template with this key and config, for an ecosystem's `overrides`. */
  override override(factory?: IonStateFactory<G>): IonTemplate<G> {
    return new IonTemplate<G>(this.key, factory ?? (this.definition as IonStateFactory<G>), this)
  }

  /** @internal */
  override evaluate(getters: AtomGetters, params: PackedParams): unknown {
    return callAfter(this.definition as (getters: AtomGetters) => unknown, getters, params)
  }
}
