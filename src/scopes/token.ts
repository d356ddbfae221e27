import {
  AtomTemplate,
  type AnyAtomInstance,
  type AnyAtomTemplate,
  type AtomGetters,
  type AtomValueOrFactory,
  type PackedParams,
} from '../ecosystem/atoms/index.js'
import { overrideOf } from '../ecosystem/lifetime/index.js'
import { extrasOf, type Container } from '../ecosystem/nodes/index.js'
import { activeNode, runningNodes } from '../graph/index.js'
import type { Untyped } from '../store/actionTypes.js'
import type { Store } from '../store/Store.js'

/** The generics of a token for a `T`. */
export type TokenGenerics<T> = {
  Exports: Record<string, Untyped>
  Params: []
  Promise: Promise<Untyped> | undefined
  State: T
  Store: Store<T>
}

const always = (): boolean => true

/** An atom with no default: a dependency that an ecosystem has to provide. No snapshot takes or sets it. */
export class Token<T> extends AtomTemplate<TokenGenerics<T>> {
  /** @internal Whatever provides it, which need not be a token. */
  readonly provider: AnyAtomTemplate | undefined

  /** @internal */
  constructor(key: string, provider?: AnyAtomTemplate) {
    super(key, (provider as AtomTemplate<Untyped> | undefined)?.definition as never, provider)
    this.provider = provider
  }

  /** Returns an override that gives this value, even if it is a function. */
  provide(value: Exclude<AtomValueOrFactory<TokenGenerics<T>>, () => unknown> | T): Token<T> {
    return this.override(() => value as T)
  }

  /** Returns an override whose factory can use injectors. */
  override override(factory: AtomValueOrFactory<TokenGenerics<T>>): Token<T> {
    return new Token(this.key, new AtomTemplate<TokenGenerics<T>>(this.key, factory))
  }

  /** @internal */
  override instantiate(container: Container): AnyAtomTemplate {
    return keepLocal(this, overrideOf<AnyAtomTemplate>(container, this))
  }

  /** @internal */
  override evaluate(getters: AtomGetters, params: PackedParams): unknown {
    extrasOf(activeNode() as AnyAtomInstance).isLocal = always
    if (this.provider) return this.provider.evaluate(getters, params)

    const chain = runningNodes().map(({ id }) => `"${id}"`)
    const askers = chain.length > 1 ? ` It was asked for by ${chain.join(' -> ')}.` : ''
    throw new Error(
      `Nothing provides the token "${this.key}".${askers} Add its provide(value) to the ecosystem's overrides.`,
    )
  }
}

/** Defines a dependency that has no default. Reading it throws, unless an override provides it. */
export function token<T>(key: string): Token<T> {
  return new Token<T>(key)
}

/** @internal What runs for `original`, if it is overridden by `override`: a token stays a token. */
export function keepLocal(original: AnyAtomTemplate, override: AnyAtomTemplate): AnyAtomTemplate {
  const isToken = (template: object): boolean => 'provide' in template
  return isToken(original) && !isToken(override) ? new Token(override.key, override) : override
}
