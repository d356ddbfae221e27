import type { SourceCode } from 'eslint'
import type { Node } from 'estree'

type NodeOf<Type> = Node & { type: Type }

const indexes = new WeakMap<SourceCode, Map<string, Node[]>>()

/** Every node of a type in the file. A rule needs those that ESLint has yet to visit, too. */
export function nodesOf<Type extends Node['type']>(code: SourceCode, type: Type): NodeOf<Type>[] {
  if (!indexes.has(code)) indexes.set(code, indexByType(code))
  return (indexes.get(code)!.get(type) ?? []) as NodeOf<Type>[]
}

function indexByType(code: SourceCode): Map<string, Node[]> {
  const index = new Map<string, Node[]>()
  const pending: Node[] = [code.ast]

  for (const node of pending) {
    if (!index.has(node.type)) index.set(node.type, [])
    index.get(node.type)!.push(node)
    for (const key of code.visitorKeys[node.type] ?? []) {
      for (const child of [Reflect.get(node, key)].flat()) if (child) pending.push(child)
    }
  }
  return index
}
