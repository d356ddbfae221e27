import type { SourceCode } from 'eslint'
import type { CallExpression, Function as FunctionNode, Node } from 'estree'
import { capturesOf, isDeclaredIn } from './captures.js'
import { factoryKindOf } from './factories.js'
import { calledExport } from './imports.js'
import { originOf, variableOf } from './origins.js'
import { contains, isFunction, unwrap } from './syntax.js'

const LASTING = /^inject(AtomGetters|Invalidate|Ref|Self|(Immer|Machine|Persisted)?Store)$/
/** The members of a ref, an instance or an ecosystem that change while the object stays. */
const CHANGING = /^(api|context|current|nextReasons|prevReasons|promise|status|\?)$/

/** Whether what an expression gave in one evaluation of `host` does for all the others. */
export function isStable(code: SourceCode, expression: Node, host: FunctionNode): boolean {
  const seen = new Set<Node>()

  function check(node: Node): boolean {
    if (node.type === 'Identifier' && isOuter(node)) return true
    const { path, position, source } = originOf(code, node)
    if (!contains(host, source)) return false
    if (position !== undefined) return source === host && isStableParameter(position, path)
    if (source.type === 'CallExpression') return isStableResult(source, path)
    if (path.length > 0 || source.type === 'Identifier') return false

    // Functions may call each other. If one of them is unstable, the first visit finds that.
    if (seen.has(source)) return true
    seen.add(source)
    if (isFunction(source))
      return capturesOf(code, source, host).every(({ identifier }) => check(identifier as Node))
    return operandsOf(source)?.every(check) ?? false
  }

  function isOuter(expression: Node): boolean {
    const node = unwrap(expression)
    if (node.type === 'MemberExpression') return !node.computed && isOuter(node.object)
    return node.type === 'Identifier' && !isDeclaredIn(host, variableOf(code, node))
  }

  function isStableParameter(position: number, [member]: readonly string[]): boolean {
    const kind = factoryKindOf(code, host)
    // Each run of an async ion has its own signal.
    if (kind !== 'atom' && position === 0 && member === 'signal') return false
    return kind !== undefined
  }

  function isStableResult(call: CallExpression, path: readonly string[]): boolean {
    const injector = calledExport(code, call)
    const [first, second] = call.arguments
    if (LASTING.test(injector)) return !path.some(key => CHANGING.test(key))

    switch (injector) {
      case 'injectAtomState':
        // A variable may hold an instance, whose params are not in the call.
        return path[0] === '1' && (!second || isEmptyArray(second)) && !!first && isOuter(first)
      case 'injectCallback':
      case 'injectMemo':
        return path.length === 0 && !!second && isEmptyArray(second)
      case 'injectHistory':
      case 'injectPromise':
        return path[0] === 'store'
      default:
        return injector === 'injectOptimistic' && path[0] === '1'
    }
  }

  return check(expression)
}

/** All that an expression's value depends on, if it calls nothing and makes no object. */
function operandsOf(node: Node): Node[] | undefined {
  switch (node.type) {
    case 'Literal':
      return []
    case 'TemplateLiteral':
      return node.expressions
    case 'UnaryExpression':
      return [node.argument]
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right]
    case 'ConditionalExpression':
      return [node.test, node.consequent, node.alternate]
  }
}

function isEmptyArray(expression: Node): boolean {
  const node = unwrap(expression)
  return node.type === 'ArrayExpression' && node.elements.length === 0
}
