import type { Rule, SourceCode } from 'eslint'
import type { CallExpression, Function as FunctionNode, Node } from 'estree'
import { isAfterAwait } from '../awaits.js'
import { usesOf } from '../calls.js'
import { calledExport } from '../imports.js'
import { hostOf, injectorOf } from '../injectors.js'
import { functionsAround, lastNameOf, parentOf } from '../syntax.js'

const CALLS_LATER = /^(addEventListener|catch|finally|queueMicrotask|setInterval|setTimeout|then)$/

export const injectorPlacement: Rule.RuleModule = {
  meta: {
    docs: { description: "Allow injectors only in an atom's factory or in another injector" },
    messages: {
      outside:
        "{{name}} is called outside an atom's factory, where it throws. Move it into a factory, or into a function named inject… that a factory calls.",
      tooLate:
        '{{name}} is called after the evaluation is over, when it throws. Call it at the top of the factory, and keep its result.',
    },
    schema: [],
    type: 'problem',
  },
  create: context => ({
    CallExpression(call) {
      const code = context.sourceCode
      const injector = injectorOf(code, call)
      if (!injector || injector.isPresumed) return

      const host = hostOf(code, call)
      // In a host, the ordered ones are left to `injector-order`, so that no call is reported twice.
      if (host && (injector.isOrdered || !runsLater(code, call, host))) return
      const messageId = host ? 'tooLate' : 'outside'
      context.report({ data: { name: injector.name }, messageId, node: call.callee })
    },
  }),
}

function runsLater(code: SourceCode, node: Node, host: FunctionNode): boolean {
  const [fn] = functionsAround(node)
  if (isAfterAwait(code, node, fn)) return true
  return fn !== host && (isDeferred(code, fn) || runsLater(code, fn, host))
}

function isDeferred(code: SourceCode, fn: FunctionNode): boolean {
  const isForLater = (call: CallExpression): boolean => {
    const exported = calledExport(code, call)
    // An effect with a config may be synchronous.
    if (exported === 'injectEffect') return call.arguments.length < 3
    return exported === 'injectCallback' || CALLS_LATER.test(lastNameOf(call.callee) ?? '')
  }
  return usesOf(code, fn).receivers.some(isForLater) || isExport(fn)
}

function isExport(fn: FunctionNode): boolean {
  const property = parentOf(fn)
  if (property.type !== 'Property') return false
  const call = parentOf(parentOf(property))
  return call.type === 'CallExpression' && /^(add|set)Exports$/.test(lastNameOf(call.callee) ?? '')
}
