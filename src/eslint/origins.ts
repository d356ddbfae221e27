import type { Scope, SourceCode } from 'eslint'
import type { Function as FunctionNode, Identifier, Node, Property } from 'estree'
import { isFunction, keyOf, parentOf, unwrap } from './syntax.js'

/** Where a value comes from. For `const { get } = getters()`, it is the call, and `['get']`. */
export interface Origin {
  /** An expression, an import declaration, or the function that has the value as a parameter. */
  readonly source: Node
  /** The parameter's position, if the value comes from one. */
  readonly position?: number
  /** The properties that lead from the source to the value. */
  readonly path: readonly string[]
}

/** Stands in a path for a property whose name is not known. */
const UNKNOWN_KEY = '?'

export function variableOf(code: SourceCode, node: Identifier): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = code.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name)
    if (variable) return variable
  }
}

export function isReassigned({ references }: Scope.Variable): boolean {
  return references.some(reference => reference.isWrite() && !reference.init)
}

/** Follows a value back through imports, properties, and variables that are assigned once. */
export function originOf(code: SourceCode, expression: Node, seen: readonly Node[] = []): Origin {
  const node = unwrap(expression)
  const itself = { path: [], source: node }
  if (seen.includes(node)) return itself

  const follow = (from: Node, keys: readonly string[]): Origin => {
    const origin = originOf(code, from, [...seen, node])
    const path = [...origin.path, ...keys]
    const member = memberOf(origin.source, path[0])
    return member ? follow(member, path.slice(1)) : { ...origin, path }
  }

  if (node.type === 'MemberExpression') return follow(node.object, [keyOf(node) ?? UNKNOWN_KEY])
  const variable = node.type === 'Identifier' ? variableOf(code, node) : undefined
  if (!variable || isReassigned(variable)) return itself

  // Overloads, and a type of the same name, are definitions too.
  const definition = variable.defs.filter(({ node }) => !node.type.startsWith('TS')).at(-1)
  switch (definition?.type) {
    case 'FunctionName':
      return { path: [], source: definition.node }
    case 'ImportBinding':
      return { path: importPathOf(definition.node), source: definition.parent }
    case 'Parameter': {
      const { path, pattern } = placeInPattern(definition.name)
      const params: Node[] = definition.node.params.filter(param => !isThis(param))
      return { path, position: params.indexOf(pattern), source: definition.node }
    }
    case 'Variable':
      if (definition.node.init)
        return follow(definition.node.init, placeInPattern(definition.name).path)
  }
  return itself
}

/** The function that an expression is, or names. */
export function functionOf(code: SourceCode, node: Node | undefined): FunctionNode | undefined {
  if (!node) return undefined
  const { path, position, source } = originOf(code, node)
  return isFunction(source) && position === undefined && path.length === 0 ? source : undefined
}

/** What an object or an array that is written out has under a key. */
function memberOf(literal: Node, key: string | undefined): Node | undefined {
  if (key === undefined) return undefined
  if (literal.type === 'ArrayExpression') {
    if (literal.elements.some(each => each?.type === 'SpreadElement')) return undefined
    return literal.elements[Number(key)] ?? undefined
  }
  if (literal.type !== 'ObjectExpression') return undefined
  return literal.properties.find(
    (each): each is Property => each.type === 'Property' && keyOf(each) === key,
  )?.value
}

function importPathOf(specifier: Node): string[] {
  if (specifier.type === 'ImportNamespaceSpecifier') return []
  if (specifier.type !== 'ImportSpecifier') return ['default']
  const { imported } = specifier
  return [imported.type === 'Identifier' ? imported.name : String(imported.value)]
}

/** TypeScript's `this` parameter takes no argument. */
function isThis(param: Node): boolean {
  return param.type === 'Identifier' && param.name === 'this'
}

/** The whole pattern that declares a name, and the properties that lead from it to the name. */
function placeInPattern(name: Node): { path: string[]; pattern: Node } {
  const path: string[] = []
  for (let pattern = name; ; pattern = parentOf(pattern)) {
    const parent = parentOf(pattern)
    if (parent.type === 'Property') path.unshift(keyOf(parent) ?? UNKNOWN_KEY)
    else if (parent.type === 'ArrayPattern') {
      const index = (parent.elements as Node[]).indexOf(pattern)
      path.unshift(pattern.type === 'RestElement' ? UNKNOWN_KEY : String(index))
    } else if (!/^(AssignmentPattern|ObjectPattern|RestElement)$/.test(parent.type)) {
      return { path, pattern }
    }
  }
}
