import type { Context } from 'react'
import type { AnyAtomInstance, Binder } from '../../ecosystem/atoms/index.js'
import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import { shared } from '../../graph/index.js'
import type { Showing } from './Preview.js'
import { createContext } from './react.js'
import type { RenderTracker } from './RenderTracker.js'

/** What one `AtomProvider` gives, and the one above it. */
export interface ProvidedAtoms {
  readonly ecosystem: Ecosystem
  readonly instances: readonly AnyAtomInstance[]
  readonly outer: ProvidedAtoms | undefined
}

/** What an `EcosystemProvider` gives. */
export interface Provided {
  readonly ecosystem: Ecosystem
  /** Whether it began as server HTML. If not, nothing below it ever hydrates. */
  readonly mayHydrate: boolean
  /** That of the outermost provider, which renders first. */
  readonly tracker: RenderTracker
  /** The snapshots for its ecosystem, of this provider and of those around it, outermost first. */
  readonly showings: readonly Showing[]
  /** The values of the `ScopeProvider`s above. */
  readonly scopes: Binder | undefined
}

interface Contexts {
  readonly atoms: Context<ProvidedAtoms | undefined>
  readonly ecosystem: Context<Provided | undefined>
}

let contexts: Contexts | undefined

/** One pair for each copy of React, so that a hook finds the provider of any copy of the library. */
export function getContexts(): Contexts {
  if (contexts !== undefined) return contexts

  const byReact = shared('contexts', () => new WeakMap<object, Contexts>())
  contexts = byReact.get(createContext) ?? {
    atoms: createContext<ProvidedAtoms | undefined>(undefined),
    ecosystem: createContext<Provided | undefined>(undefined),
  }
  byReact.set(createContext, contexts)
  return contexts
}
