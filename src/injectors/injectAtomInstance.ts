import {
  dependOn,
  lookUpInstance,
  type AnyAtom,
  type AnyAtomInstance,
  type InstanceOf,
  type ParamsArgument,
  type ParamsBeforeConfig,
  type WithoutParams,
} from '../ecosystem/atoms/index.js'
import { STATIC } from '../ecosystem/nodes/index.js'
import { DEV, started } from '../graph/index.js'
import { checkCall } from './checkCall.js'
import { evaluatingInstance, nextSlot } from './nextSlot.js'

/** The options of `injectAtomInstance`. */
export interface InjectAtomInstanceConfig {
  /** The edge's name in reasons and in `viewGraph`. */
  operation?: string
  /** Whether a change of the instance's state evaluates this atom again. Default: `false`. */
  subscribe?: boolean
}

/** Returns an instance, and keeps it alive. Its state changes are ignored unless `subscribe`. */
export function injectAtomInstance<A extends AnyAtom>(
  atom: A,
  params: ParamsArgument<A> | ParamsBeforeConfig,
  config?: InjectAtomInstanceConfig,
): InstanceOf<A>
export function injectAtomInstance<A extends AnyAtom>(atom: WithoutParams<A>): InstanceOf<A>
export function injectAtomInstance(
  atom: unknown,
  params?: unknown[],
  config?: InjectAtomInstanceConfig,
): AnyAtomInstance {
  if (DEV && config !== undefined)
    checkCall(evaluatingInstance(), 'injectAtomInstance', undefined, config, {
      operation: 'string',
      subscribe: 'boolean',
    })
  const operation = config?.operation ?? 'injectAtomInstance'
  const instance = injectLookup(atom, params)
  dependOn(instance, evaluatingInstance(), { flags: config?.subscribe ? 0 : STATIC, operation })
  return instance
}

/** @internal The three atom injectors are one kind, so one may take another's position. */
export function injectLookup(atom: unknown, params: unknown[] | undefined): AnyAtomInstance {
  const self = evaluatingInstance()
  nextSlot('injectAtomInstance', self)
  return started(
    lookUpInstance(self.container, self.template.scoping?.binder.bind(atom) ?? atom, params),
  )
}
