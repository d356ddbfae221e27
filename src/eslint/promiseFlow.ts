import type { SourceCode } from 'eslint'
import type { Node } from 'estree'
import { calledExport } from './imports.js'
import { variableOf } from './origins.js'
import { lastNameOf, parentOf, withWrappers } from './syntax.js'

/** `atom` is `api` or `setPromise`. `caller` is the function around, which awaits or returns it. */
export type Destination = 'atom' | 'caller'

/** Where a promise ends up, through variables, `then` and `Promise.all`. */
export function destinationsOf(
  code: SourceCode,
  promise: Node,
  seen = new Set<Node>(),
): Destination[] {
  if (seen.has(promise)) return []
  seen.add(promise)
  const node = withWrappers(promise)
  const parent = parentOf(node)
  const follow = (next: Node): Destination[] => destinationsOf(code, next, seen)

  switch (parent.type) {
    case 'ArrowFunctionExpression':
    case 'AwaitExpression':
    case 'ReturnStatement':
      return ['caller']
    case 'ArrayExpression':
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'SpreadElement':
      return follow(parent)
    case 'MemberExpression':
      return /^(catch|finally|then)$/.test(lastNameOf(parent) ?? '') ? follow(parent) : []
    case 'CallExpression': {
      const name = lastNameOf(parent.callee) ?? ''
      if (parent.callee === node || /^(all|allSettled|any|race)$/.test(name)) return follow(parent)
      return name === 'setPromise' || calledExport(code, parent) === 'api' ? ['atom'] : []
    }
    case 'AssignmentExpression':
    case 'VariableDeclarator': {
      const target = 'id' in parent ? parent.id : parent.left
      const variable = target.type === 'Identifier' ? variableOf(code, target) : undefined
      const reads = variable?.references.filter(reference => reference.isRead()) ?? []
      return reads.flatMap(({ identifier }) => follow(identifier as Node))
    }
    default:
      return []
  }
}
