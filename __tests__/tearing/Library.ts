import type { ReactNode } from 'react'
import { type Leaf, waits } from './program.js'

export type Reading = Pick<Leaf, 'a' | 'b' | 'formula' | 'style'>

/** Where the sources of one run are kept. */
export interface Library {
  /** Whether its roots show one moment. React's own state is a separate copy in each. */
  readonly spansRoots: boolean
  Provider(props: { children: ReactNode }): ReactNode
  Scope(props: { children: ReactNode; value: number }): ReactNode
  /** `scope` is the value of the nearest `Scope`. */
  useReading(reading: Reading, scope: number): number
  write(source: number, value: number): void
  batch(callback: () => void): void
  /** Returns what is still alive, once every root has gone. */
  close(): string[]
}

/** `nextAnswer` is what a request waits for. */
export type CreateLibrary = (hasProvider: boolean, nextAnswer: () => Promise<void>) => Library

/** Some styles only pass a source on, whatever formula they are given. */
export function formulaOf({ formula, style }: Reading): Leaf['formula'] {
  return style === 'source' ||
    style === 'sharedStore' ||
    style === 'injectedStore' ||
    waits({ style })
    ? 'value'
    : formula
}
