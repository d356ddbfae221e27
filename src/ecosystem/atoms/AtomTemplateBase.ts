import { DEV } from '../../graph/development.js'
import type { Untyped } from '../../store/actionTypes.js'
import { isTemplate, TEMPLATE } from '../brands.js'
import type { Ecosystem } from '../Ecosystem.js'
import { hashParams } from '../hashParams.js'
import type { AtomConfig } from '../types/atoms.js'
import type { AnyAtomInstance, AtomGenerics } from '../types/generics.js'
import type { IfParamless, StateAsRead } from '../types/reads.js'
import { allowTwin } from './mistakes.js'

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

  constructor(key: string, config?: AtomConfig<G['State']>) {
    if (!key || typeof key !== 'string') {
      throw new TypeError('Every atom must have a key. Pass a string as the first argument.')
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
  getInstanceId(ecosystem: Ecosystem, params?: G['Params']): string {
    return params?.length ? `${this.key}-${hashParams(ecosystem, params)}` : this.key
  }

  /** @internal Whether lookups may skip `getInstanceId`, knowing what it would say. */
  hasDefaultIds(): boolean {
    return this.getInstanceId === AtomTemplateBase.prototype.getInstanceId
  }

  /** @internal Gives what the atom yields. */
  abstract evaluate(ecosystem: Ecosystem, params: G['Params']): unknown
}
