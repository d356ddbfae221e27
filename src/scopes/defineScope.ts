import { checkConfig, DEV } from '../graph/index.js'
import type { Untyped } from '../store/actionTypes.js'
import { Scope } from './Scope.js'

/** Any scope. */
export type AnyScope = Scope<Untyped, Untyped>

/** The options of `defineScope`. */
export interface ScopeConfig<Parent = AnyScope> {
  /** The scope that it is nested in. Its atoms can read that one's, and end with them. */
  parent?: Parent
  /** How many milliseconds its instances outlive its last provider. Default: 0. */
  ttl?: number
}

/** Defines a scope. Its value is an implicit param of its atoms, and is compared as params are. */
export function defineScope<Value>(name: string, config?: ScopeConfig<undefined>): Scope<Value>
/** Defines a scope within another. Name the parent's type too, and its values are checked as well. */
export function defineScope<
  Value,
  Parent extends AnyScope = Scope<Untyped, [Untyped, ...Untyped[]]>,
>(
  name: string,
  config: ScopeConfig<unknown extends Value ? Parent : AnyScope> & { parent: AnyScope },
): Scope<Value, [...Parameters<Parent['in']>, Value]>
export function defineScope(name: string, config?: ScopeConfig<AnyScope | undefined>): unknown {
  if (typeof name !== 'string' || !/^[^/()@]+$/.test(name)) {
    throw new TypeError(
      'A scope must have a name, with none of / ( ) @ in it. Pass it as the first argument.',
    )
  }
  if (DEV) checkConfig(`Scope "${name}"`, config, { parent: 'object', ttl: 'number' })

  const parent = config?.parent?.scope
  if (config?.parent && !config.parent.adopt)
    throw new TypeError(`The parent of scope "${name}" must come from defineScope.`)
  return new Scope({
    name,
    parent,
    path: parent ? `${parent.path}/${name}` : name,
    ttl: config?.ttl ?? 0,
  })
}
