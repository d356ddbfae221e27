import { isInstance, isWrapper, type AtomGetters } from '../../ecosystem/atoms/index.js'
import type { Followed } from '../../ecosystem/nodes/index.js'
import {
  findCache,
  isCache,
  selectorOf,
  type AnySelectable,
  type AnySelector,
  type AnySelectorCache,
} from '../../ecosystem/selectors/index.js'
import {
  deferFlush,
  ensureFresh,
  hasDependents,
  isComputation,
  isSame,
  isThenable,
  linksFrom,
  markDirty,
  readThrough,
  UNKNOWN,
  type Computation,
  type GraphNode,
} from '../../graph/index.js'
import { holdsOf } from './Holds.js'
import { rerunFactory, type Rerun } from './rerunFactory.js'

/** What `recall` gives for a node whose value has to be worked out from its dependencies. */
export const DERIVED: unique symbol = /* @__PURE__ */ Symbol()

/** What a function gave at some moment, and the values that it read for that. */
export interface Replayed {
  readonly value: unknown
  readonly inputs: ReadonlyMap<Computation, unknown>
}

/** The nodes whose functions have turned out to write, and so must run on the present alone. */
const impure = /* @__PURE__ */ new WeakSet<GraphNode>()

/** The graph as it was at some other time than now. */
export abstract class Moment {
  /** Before some updates, after some snapshots, or as the server rendered it. */
  abstract readonly kind: 'past' | 'preview' | 'served'
  private readonly values = new Map<GraphNode, unknown>()

  /** The value that has been kept for `node`, or `DERIVED`, or `UNKNOWN`. */
  protected abstract recall(node: Computation): unknown

  /** The value that `node` had, or `UNKNOWN`. Each is worked out once. */
  valueOf(node: Computation): unknown {
    if (!this.values.has(node)) {
      this.values.set(node, UNKNOWN)
      try {
        ensureFresh(node)
        const value = this.recall(node)
        this.values.set(node, value === DERIVED ? this.derive(node) : value)
      } catch {
        // The user's function fails on those values, or the chain is too long for the stack.
      }
    }
    return this.values.get(node)
  }

  /** Whether any dependency of `node` may have had another value than it has now. */
  affects(node: GraphNode): boolean {
    return linksFrom(node).some(
      ({ dep }) =>
        isComputation(dep) && !isSame(this.valueOf(dep as Computation), (dep as Computation).value),
    )
  }

  /** Runs `selector` on this moment. The value is `UNKNOWN` if an input is, or if it throws. */
  select(cache: AnySelectorCache, selector: AnySelector): Replayed {
    return this.replay(cache, getters => selectorOf(selector)(getters, ...cache.args))
  }

  protected derive(node: Computation): unknown {
    if (!this.affects(node)) return node.failure ? UNKNOWN : node.value
    // What was written to it, such as the answer to its request, is no result of its function.
    if (node.changedAt === node.writtenAt || impure.has(node)) return UNKNOWN
    if (isCache(node)) return this.select(node, node.selectorRef).value

    const kind = this.rerunOf(node)
    return deferFlush(() => {
      const { value } = this.replay(node, getters =>
        isInstance(node) ? rerunFactory(node, getters, kind) : node.rerun!(kind === 'first'),
      )
      if (!impure.has(node)) return isWrapper(value) || isThenable(value) ? UNKNOWN : value

      // It has written this moment's value to real state, which only a real run puts right.
      markDirty(node)
      ensureFresh(node)
      return UNKNOWN
    })
  }

  protected rerunOf(_node: Computation): Rerun {
    return this.kind
  }

  private replay(subject: Followed, run: (getters: AtomGetters) => unknown): Replayed {
    const { container } = subject
    const inputs = new Map<Computation, unknown>()
    const substitute = (node: Computation): unknown => {
      // The present may never read it, and then nothing else would start its ttl.
      if (isInstance(node) && !hasDependents(node))
        holdsOf(node.container).hold(node, this, this.kind === 'served')
      inputs.set(node, this.valueOf(node))
      if (inputs.get(node) === UNKNOWN) throw UNKNOWN
      return inputs.get(node)
    }
    // A cache that was made for this would have no dependent to end it.
    const select = (inner: AnySelectable, ...args: unknown[]): unknown => {
      const cache = isCache(inner) ? inner : findCache(container!, inner, args)
      return cache ? substitute(cache) : selectorOf(inner as AnySelector)(getters, ...args)
    }
    const getters = { ...container?.getters, select } as AtomGetters
    const traits = { container, onOwnWrite: () => impure.add(subject) }

    try {
      const value = readThrough(substitute, traits, () => run(getters))
      return { inputs, value: [...inputs.values()].includes(UNKNOWN) ? UNKNOWN : value }
    } catch {
      return { inputs, value: UNKNOWN }
    }
  }
}
