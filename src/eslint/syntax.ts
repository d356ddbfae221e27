import type { Function as FunctionNode, MemberExpression, Node, Property } from 'estree'

/** What changes an expression's type or marks an optional chain, and leaves its value alone. */
const WRAPPER = /^(Chain|TS(As|Instantiation|NonNull|Satisfies))Expression$|^TSTypeAssertion$/

/** ESLint links every node to its parent before any rule runs. Only the program has none. */
export function parentOf(node: Node): Node {
  return (node as Node & { parent: Node }).parent
}

/** The expression inside any casts. */
export function unwrap(node: Node): Node {
  return WRAPPER.test(node.type) ? unwrap((node as { expression: Node }).expression) : node
}

/** The expression with the casts around it, whose parent is what uses the value. */
export function withWrappers(node: Node): Node {
  return WRAPPER.test(parentOf(node).type) ? withWrappers(parentOf(node)) : node
}

export function isFunction(node: Node): node is FunctionNode {
  return /^(ArrowFunctionExpression|FunctionDeclaration|FunctionExpression)$/.test(node.type)
}

export function contains(outer: Node | null | undefined, inner: Node): boolean {
  return !!outer && outer.range![0] <= inner.range![0] && inner.range![1] <= outer.range![1]
}

/** The functions around a node, innermost first. */
export function functionsAround(node: Node): FunctionNode[] {
  const functions: FunctionNode[] = []
  for (let above = parentOf(node); above; above = parentOf(above)) {
    if (isFunction(above)) functions.push(above)
  }
  return functions
}

/** The name of a property, unless it is worked out at run time. */
export function keyOf(node: MemberExpression | Property): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.key
  if (key.type === 'Literal') return String(key.value)
  return !node.computed && 'name' in key ? key.name : undefined
}

/** The last name in `name` or `object.name`. */
export function lastNameOf(expression: Node): string | undefined {
  const node = unwrap(expression)
  if (node.type === 'MemberExpression') return keyOf(node)
  return node.type === 'Identifier' ? node.name : undefined
}

/** A function's own name, and that of the variable or the property that it is given to. */
export function namesOf(fn: FunctionNode): string[] {
  const parent = parentOf(withWrappers(fn))
  const names = ['id' in fn ? fn.id?.name : undefined]
  if (parent.type === 'VariableDeclarator') names.push(lastNameOf(parent.id))
  if ('left' in parent && parent.type.startsWith('Assignment')) names.push(lastNameOf(parent.left))
  if ('key' in parent) names.push(keyOf(parent as Property))
  return names.filter(name => name !== undefined)
}
