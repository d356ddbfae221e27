import { useContext } from 'react'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomInstanceType,
  AtomParamsType,
} from '../../ecosystem/atoms/index.js'
import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import { withoutFlush } from '../../graph/index.js'
import { getContexts, type ProvidedAtoms } from '../binding/contexts.js'
import { useProvidedEcosystem } from './useEcosystem.js'

/**
 * Returns the instance of `template` that the nearest `AtomProvider` gives, and adds no dependency.
 * If none does, `params` finds or creates one, and `true` throws.
 */
export function useAtomContext<A extends AnyAtomTemplate>(
  template: A,
  paramsOrIsRequired: AtomParamsType<A> | true,
): AtomInstanceType<A>
export function useAtomContext<A extends AnyAtomTemplate>(
  template: A,
  paramsOrIsRequired?: AtomParamsType<A> | boolean,
): AtomInstanceType<A> | undefined
export function useAtomContext(
  given: AnyAtomTemplate,
  fallback?: unknown[] | boolean,
): AnyAtomInstance | undefined {
  const template = useContext(getContexts().ecosystem)?.scopes?.bind(given) ?? given
  const ecosystem = useProvidedEcosystem()
  const instance = findProvided(useContext(getContexts().atoms), ecosystem, template.key)

  if (instance?.status === 'Destroyed') {
    console.error(
      `A destroyed atom instance was provided: "${instance.id}". Hold it with useAtomInstance in the component that provides it.`,
    )
  }
  if (instance !== undefined || !fallback) return instance
  if (fallback !== true) return withoutFlush(() => ecosystem.getInstance(template, fallback))

  throw new ReferenceError(
    `No atom instance was provided for "${template.key}". Render an AtomProvider above this component.`,
  )
}

function findProvided(
  nearest: ProvidedAtoms | undefined,
  ecosystem: Ecosystem,
  key: string,
): AnyAtomInstance | undefined {
  for (let provided = nearest; provided !== undefined; provided = provided.outer) {
    if (provided.ecosystem !== ecosystem) continue
    const instance = provided.instances
      .filter(({ template }) => template.key === key || template.boundFrom?.[0] === key)
      .pop()
    if (instance !== undefined) return instance
  }
  return undefined
}
