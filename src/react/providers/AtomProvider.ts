import { createElement, useContext, useRef, type ReactElement, type ReactNode } from 'react'
import type { AnyAtomInstance } from '../../ecosystem/atoms/index.js'
import { haveDepsChanged } from '../../ecosystem/nodes/index.js'
import { getContexts, type ProvidedAtoms } from '../binding/contexts.js'
import { useProvidedEcosystem } from '../hooks/useEcosystem.js'

type Props = { children?: ReactNode } & (
  | { instance: AnyAtomInstance; instances?: undefined }
  | { instance?: undefined; instances: readonly AnyAtomInstance[] }
)

/** Offers instances to `useAtomContext` below it. It does not keep them alive. */
export function AtomProvider({ children, instance, instances }: Props): ReactElement {
  const context = getContexts().atoms
  const outer = useContext(context)
  const ecosystem = useProvidedEcosystem()
  const last = useRef<ProvidedAtoms>(undefined)

  if (!instance && !instances) {
    throw new Error('AtomProvider requires an "instance" or an "instances" prop.')
  }

  const next = { ecosystem, instances: instances ? [...instances] : [instance], outer }
  if (!last.current || haveDepsChanged(partsOf(last.current), partsOf(next))) last.current = next
  return createElement(context.Provider, { value: last.current }, children)
}

function partsOf({ ecosystem, instances, outer }: ProvidedAtoms): unknown[] {
  return [ecosystem, outer, ...instances]
}
