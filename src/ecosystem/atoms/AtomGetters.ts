/* eslint-disable @typescript-eslint/no-explicit-any -- The args must fit every selector. */
import type { PublicEcosystem } from '../nodes/index.js'
import type { Selectable, SelectorCache } from '../selectors/index.js'
import type { AnyAtom, InstanceOf, ParamsArgument, ReadState, WithoutParams } from './reads.js'

/** The flags and the operation name of an edge. The flag 4 makes it static. */
export type GraphEdgeInfo = [flags: number, operation: string]

/** The three ways to read the graph. */
export interface AtomGettersBase {
  /** Returns an atom's state. The running atom or selector updates when it changes. */
  get<A extends AnyAtom>(atom: A, params: ParamsArgument<A>): ReadState<A>
  get<A extends AnyAtom>(atom: WithoutParams<A>): ReadState<A>

  /** Returns an instance. The running atom or selector keeps it alive, but ignores its state. */
  getInstance<A extends AnyAtom>(
    atom: A,
    params: ParamsArgument<A>,
    edgeInfo?: GraphEdgeInfo,
  ): InstanceOf<A>
  getInstance<A extends AnyAtom>(atom: WithoutParams<A>): InstanceOf<A>

  /** Returns a selector's result. The running atom or selector updates when it changes. */
  select<T, Args extends any[]>(selectable: Selectable<T, Args>, ...args: Args): T
  select<T, Args extends any[]>(cache: SelectorCache<T, Args>): T
}

/** What ions and selectors get as their first argument. */
export interface AtomGetters extends AtomGettersBase {
  ecosystem: PublicEcosystem
}

declare module '../nodes/Container.js' {
  interface Published {
    getters: AtomGetters
  }
}
