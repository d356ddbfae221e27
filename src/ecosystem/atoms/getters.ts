import {
  activeNode,
  expectedLink,
  read,
  readExpected,
  readStatically,
  started,
  type Dependency,
  type GraphNode,
} from '../../graph/index.js'
import { STATIC, type Container, type EdgeLabel, type KeyedNode } from '../nodes/index.js'
import { lookUpCache, type AnySelectable } from '../selectors/index.js'
import type { AtomGetters, GraphEdgeInfo } from './AtomGetters.js'
import type { AnyAtomInstance } from './generics.js'
import { lookUpInstance } from './lookup.js'

/** Makes the getters of an ecosystem. They attach to whichever node is running. */
export function createGetters(container: Container): AtomGetters {
  const { ecosystem } = container

  function get(atom: AnyAtomInstance, params?: unknown[]): unknown {
    const reader = activeNode()
    if (reader === undefined) return ecosystem.get(atom as never, params as never)

    const link = params === undefined ? predict(container, reader, atom) : undefined
    if (link !== undefined) return readExpected(link, reader)
    return read(started(lookUpInstance(container, atom, params)), reader)
  }

  function getInstance(atom: unknown, params?: unknown[], edge?: GraphEdgeInfo): AnyAtomInstance {
    const instance = started(lookUpInstance(container, atom, params))
    const reader = activeNode()
    if (reader !== undefined)
      dependOn(instance, reader, edge && { flags: edge[0], operation: edge[1] })
    return instance
  }

  function select(selectable: AnySelectable, ...args: unknown[]): unknown {
    const reader = activeNode()
    if (reader === undefined) return ecosystem.select(selectable, ...args)

    const link = args.length === 0 ? predict(container, reader, selectable) : undefined
    if (link !== undefined) return readExpected(link, reader)
    return read(started(lookUpCache(container, selectable, args)), reader)
  }

  return { ecosystem, get, getInstance, select } as AtomGetters
}

/** Makes `reader` depend on `node`: statically, unless `label` says otherwise. */
export function dependOn(node: KeyedNode, reader: GraphNode, label: EdgeLabel | undefined): void {
  if (label !== undefined && !(label.flags & STATIC)) read(node, reader, label)
  else readStatically(node, reader, label)
}

/** A run mostly reads what the last one did, in the same order, and then no lookup is needed. */
function predict(container: Container, reader: GraphNode, handle: unknown): Dependency | undefined {
  const link = expectedLink(reader)
  if (link === undefined) return undefined
  const next = link.dep as KeyedNode
  const isHit = next.handle === handle && next.container === container
  return isHit && container.monitor === undefined ? link : undefined
}
