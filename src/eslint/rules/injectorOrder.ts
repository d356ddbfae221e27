import type { Rule, SourceCode } from 'eslint'
import type { Function as FunctionNode, Node } from 'estree'
import { isAfterAwait, isRepeatedBy } from '../awaits.js'
import { ownNodesOf } from '../calls.js'
import { hostOf, injectorOf } from '../injectors.js'
import { contains, functionsAround, parentOf } from '../syntax.js'

const messages = {
  afterAwait:
    '{{name}} is called after an await, when the evaluation is over. Move it above the first await.',
  afterReturn:
    '{{name}} is called after an early return, and throws if the first evaluation took that return. Move it above the return.',
  inCallback:
    '{{name}} is called in a nested function, but must be called in the same order in every evaluation. Move it to the top level of the factory, or of a function named inject….',
  inCondition:
    '{{name}} is called conditionally, but must be called in the same order in every evaluation. Move the condition inside the injector, or read atoms with get, which may be conditional.',
  inLoop:
    '{{name}} is called in a loop, but must be called in the same order in every evaluation. Move the loop inside the injector, or read atoms with get, which may be called in a loop.',
}

export const injectorOrder: Rule.RuleModule = {
  meta: {
    docs: { description: 'Require injectors to be called in the same order in every evaluation' },
    messages,
    schema: [],
    type: 'problem',
  },
  create: context => ({
    CallExpression(call) {
      const code = context.sourceCode
      const injector = injectorOf(code, call)
      const host = injector?.isOrdered && hostOf(code, call)
      if (!host) return

      const messageId = faultOf(code, call, host)
      // An effect may well call an `injectStyles` that has nothing to do with atoms.
      if (messageId === 'inCallback' && injector.isPresumed) return
      if (messageId) context.report({ data: { name: injector.name }, messageId, node: call.callee })
    },
  }),
}

function faultOf(
  code: SourceCode,
  call: Node,
  host: FunctionNode,
): keyof typeof messages | undefined {
  if (functionsAround(call)[0] !== host) return 'inCallback'

  for (let node = call; node !== host; node = parentOf(node)) {
    if (isRepeatedBy(parentOf(node), node)) return 'inLoop'
    if (maySkip(parentOf(node), node)) return 'inCondition'
  }
  if (isAfterAwait(code, call, host)) return 'afterAwait'

  // A `finally` runs whatever its `try` returns.
  const skipsCall = (exit: Node): boolean =>
    exit.range![1] <= call.range![0] &&
    !ownNodesOf(code, host, 'TryStatement').some(
      guard => contains(guard.finalizer, call) && contains(guard, exit),
    )
  return ownNodesOf(code, host, 'ReturnStatement').some(skipsCall) ? 'afterReturn' : undefined
}

function maySkip(parent: Node, child: Node): boolean {
  switch (parent.type) {
    case 'ConditionalExpression':
    case 'IfStatement':
      return child !== parent.test
    case 'AssignmentPattern':
    case 'LogicalExpression':
      return child === parent.right
    case 'AssignmentExpression':
      return child === parent.right && ['&&=', '??=', '||='].includes(parent.operator)
    case 'CallExpression':
      return child !== parent.callee && isOptional(parent)
    case 'MemberExpression':
      return child !== parent.object && isOptional(parent)
    default:
      return parent.type === 'CatchClause' || parent.type === 'SwitchCase'
  }
}

/** A `?.` skips the whole rest of its chain. */
function isOptional(node: Node): boolean {
  if (node.type === 'CallExpression') return node.optional || isOptional(node.callee)
  return node.type === 'MemberExpression' && (node.optional || isOptional(node.object))
}
