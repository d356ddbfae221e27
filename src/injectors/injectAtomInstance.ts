import { lookUpInstance } from '../ecosystem/atoms/lookup.js'
import { STATIC, type EdgeLabel } from '../ecosystem/edges.js'
import { dependOn } from '../ecosystem/getters.js'
import { started } from '../ecosystem/started.js'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomInstanceType,
  AtomParamsType,
  ParamlessTemplate,
} from '../ecosystem/types/generics.js'
import { evaluatingInstance, nextSlot } from './nextSlot.js'

/** The options of `injectAtomInstance`. */
export interface InjectAtomInstanceConfig {
  /** The edge's name in reasons and in `viewGraph`. */
  operation?: string
  /** Whether a change of the instance's state evaluates this atom again. Default: `false`. */
  subscribe?: boolean
}

/** Returns an instance, and keeps it alive. Its state changes are ignored unless `subscribe`. */
export function injectAtomInstance<A extends AnyAtomTemplate>(
  template: A,
  params: AtomParamsType<A>,
  config?: InjectAtomInstanceConfig,
): AtomInstanceType<A>
export function injectAtomInstance<A extends AnyAtomTemplate>(
  template: ParamlessTemplate<A>,
  params?: undefined,
  config?: InjectAtomInstanceConfig,
): AtomInstanceType<A>
export function injectAtomInstance<I extends AnyAtomInstance>(
  instance: I,
  params?: [],
  config?: InjectAtomInstanceConfig,
): I
export function injectAtomInstance(
  atom: unknown,
  params?: unknown[],
  config?: InjectAtomInstanceConfig,
): AnyAtomInstance {
  const operation = config?.operation ?? 'injectAtomInstance'
  return injectDependency(atom, params, { flags: config?.subscribe ? 0 : STATIC, operation })
}

/** @internal The three atom injectors are one kind, so one may take another's position. */
export function injectDependency(
  atom: unknown,
  params: unknown[] | undefined,
  label: EdgeLabel,
): AnyAtomInstance {
  const self = evaluatingInstance()
  nextSlot('injectAtomInstance', self)
  const instance = started(lookUpInstance(self.ecosystem, atom, params))
  dependOn(instance, self, label)
  return instance
}
