import { catchUp, read } from '../graph/evaluate.js'
import type { GraphNode } from '../graph/GraphNode.js'
import { nextLink, track } from '../graph/links.js'
import { runtime } from '../graph/runtime.js'
import { anchorOf } from './Anchor.js'
import { lookUpInstance } from './atoms/lookup.js'
import type { Ecosystem } from './Ecosystem.js'
import { STATIC, type EdgeLabel } from './edges.js'
import type { KeyedNode } from './KeyedNode.js'
import { lookUpCache } from './selectors/lookup.js'
import { started } from './started.js'
import type { AnyAtomInstance } from './types/generics.js'
import type { AnySelectable, AtomGetters, GraphEdgeInfo } from './types/getters.js'

/** Makes the getters of an ecosystem. They attach to whichever node is running. */
export function createGetters(ecosystem: Ecosystem): AtomGetters {
  function get(atom: AnyAtomInstance, params?: unknown[]): unknown {
    const reader = runtime.active
    if (reader === undefined) return ecosystem.get(atom as never, params as never)

    const known = params === undefined ? predict(ecosystem, reader, atom) : undefined
    return read(known ?? started(lookUpInstance(ecosystem, atom, params)), reader)
  }

  function getInstance(atom: unknown, params?: unknown[], edge?: GraphEdgeInfo): AnyAtomInstance {
    const instance = started(lookUpInstance(ecosystem, atom, params))
    if (runtime.active !== undefined) {
      dependOn(instance, runtime.active, edge && { flags: edge[0], operation: edge[1] })
    }
    return instance
  }

  function select(selectable: AnySelectable, ...args: unknown[]): unknown {
    const reader = runtime.active
    if (reader === undefined) return ecosystem.select(selectable, ...args)

    const known = args.length === 0 ? predict(ecosystem, reader, selectable) : undefined
    return read(known ?? started(lookUpCache(ecosystem, selectable, args)), reader)
  }

  return { ecosystem, get, getInstance, select } as AtomGetters
}

/** Makes `reader` depend on `node`: statically, unless `label` says otherwise. */
export function dependOn(node: KeyedNode, reader: GraphNode, label: EdgeLabel | undefined): void {
  if (label !== undefined && !(label.flags & STATIC)) {
    read(node, reader, label)
  } else if (node !== reader) {
    // A new promise would update the reader, so it has to come before the link does.
    catchUp(node)
    track(anchorOf(node), reader, label)
  }
}

/** A run mostly reads what the last one did, in the same order, and then no lookup is needed. */
function predict(ecosystem: Ecosystem, reader: GraphNode, handle: unknown): KeyedNode | undefined {
  const next = nextLink(reader)?.dep as KeyedNode | undefined
  const isHit = next !== undefined && next.handle === handle && next.ecosystem === ecosystem
  return isHit && ecosystem.mods === undefined ? next : undefined
}
