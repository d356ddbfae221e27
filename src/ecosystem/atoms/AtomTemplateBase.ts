import { DEV } from '../../graph/index.js'
import type { Untyped } from '../../store/actionTypes.js'
import { brandOf } from '../../store/is.js'
import { hashParams, TEMPLATE, type Container, type PublicEcosystem } from '../nodes/index.js'
import type { AtomGetters } from './AtomGetters.js'
import type { AtomConfig } from './definitions.js'
import type { AnyAtomInstance, AnyAtomTemplate, AtomGenerics } from './generics.js'
import { allowTwin } from './mistakes.js'
import type { PackedParams } from './packedParams.js'
import type { IfParamless, StateAsRead } from './reads.js'
import type { Scoping } from './Scoping.js'

export function isTemplate(value: unknown): value is AnyAtomTemplate {
  return brandOf(value) === TEMPLATE
}

/** The definition of an atom. It holds no state, and two templates with one key are one atom. */
export abstract class AtomTemplateBase<G extends AtomGenerics, Instance extends AnyAtomInstance> {
  static get $$typeof(): symbol {
    return TEMPLATE
  }

  /** For type inference only. */
  declare readonly '~generics': G
  /** For type inference only. */
  declare readonly '~instance': Instance
  /** For type inference only. */
  declare readonly '~state': StateAsRead<G>
  /** For type inference only. */
  declare readonly '~params': G['Params'] | IfParamless<G, undefined, never>
  /** For type inference only. */
  declare readonly '~needsParams': IfParamless<G, Untyped, true>
  /** For type inference only. */
  declare readonly '~self': never

  readonly key: string
  readonly dehydrate: AtomConfig<G['State']>['dehydrate']
  readonly flags: string[] | undefined
  readonly hydrate: AtomConfig<G['State']>['hydrate']
  readonly manualHydration: boolean | undefined
  readonly ttl: number | undefined

  /** @internal Set if it runs for an instance in a scope. */
  declare readonly scoping?: Scoping

  constructor(key: string, config?: AtomConfig<G['State']>) {
    if (!key || typeof key !== 'string') {
      throw new TypeError(
        `Every atom must have a key.${DEV ? ' Pass a string as the first argument.' : ''}`,
      )
    }
    this.key = key
    this.dehydrate = config?.dehydrate
    this.flags = config?.flags
    this.hydrate = config?.hydrate
    this.manualHydration = config?.manualHydration
    this.ttl = config?.ttl
    // `override` passes the original as the config.
    if (DEV && isTemplate(config)) allowTwin(this)
  }

  /** The id of the instance for `params`. A subclass may redefine it. */
  getInstanceId(ecosystem: PublicEcosystem, params?: G['Params']): string {
    return params?.length ? `${this.key}-${hashParams(ecosystem.container, params)}` : this.key
  }

  /** @internal Whether lookups may skip `getInstanceId`, knowing what it would say. */
  hasDefaultIds(): boolean {
    return this.getInstanceId === AtomTemplateBase.prototype.getInstanceId
  }

  /** @internal What runs for a new instance, if that takes more than a look at the overrides. */
  instantiate?(container: Container): AnyAtomTemplate

  /** @internal Gives what the atom yields. */
  abstract evaluate(getters: AtomGetters, params: PackedParams): unknown
}
