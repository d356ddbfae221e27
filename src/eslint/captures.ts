import type { Scope, SourceCode } from 'eslint'
import type { Function as FunctionNode, Identifier, Node } from 'estree'
import { contains, keyOf, parentOf, unwrap, withWrappers } from './syntax.js'

/** The reads, in `fn`, of the variables that `host` declares anew in each evaluation. */
export function capturesOf(
  code: SourceCode,
  fn: FunctionNode,
  host: FunctionNode,
): Scope.Reference[] {
  return code.scopeManager
    .acquire(fn, true)!
    .through.filter(
      reference =>
        reference.isRead() &&
        !isInType(reference) &&
        isDeclaredIn(host, reference.resolved) &&
        !contains(fn, reference.resolved!.identifiers[0]),
    )
}

export function isDeclaredIn(host: FunctionNode, variable?: Scope.Variable | null): boolean {
  return !!variable?.identifiers[0] && contains(host, variable.scope.block)
}

/** As much of `user.address.city` as can stand in an array of dependencies. */
export function dependencyAt(identifier: Identifier): Node {
  let dependency: Node = identifier
  for (;;) {
    const member = parentOf(withWrappers(dependency))
    if (member.type !== 'MemberExpression' || unwrap(member.object) !== dependency) break
    if ((keyOf(member) ?? 'current') === 'current' || isCalledOrWritten(member)) break
    dependency = member
  }
  return dependency
}

/** `a?.b` and `a!['b']` both give `['a', 'b']`. What is no such chain gives nothing. */
export function chainOf(expression: Node): string[] | undefined {
  const node = unwrap(expression)
  if (node.type === 'Identifier') return [node.name]
  if (node.type !== 'MemberExpression') return undefined
  const [chain, key] = [chainOf(node.object), keyOf(node)]
  return chain && key !== undefined ? [...chain, key] : undefined
}

/** A method is the same for many objects, and a write needs the object, not the old value. */
function isCalledOrWritten(member: Node): boolean {
  const used = withWrappers(member)
  const parent = parentOf(used)
  if (parent.type === 'CallExpression') return parent.callee === used
  if (parent.type === 'AssignmentExpression') return parent.left === used
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete'
  return parent.type === 'UpdateExpression'
}

function isInType(reference: Scope.Reference): boolean {
  return (
    Reflect.get(reference, 'isValueReference') === false ||
    /^TS(QualifiedName|TypeQuery)$/.test(parentOf(reference.identifier as Node).type)
  )
}
