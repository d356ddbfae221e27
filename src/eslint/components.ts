import type { SourceCode } from 'eslint'
import type { Function as FunctionNode } from 'estree'
import { ownNodesOf, usesOf } from './calls.js'
import { factoryKindOf } from './factories.js'
import { lastNameOf, namesOf, parentOf } from './syntax.js'

const HOOK_NAME = /^use[A-Z0-9]/
/** A name in capitals alone, such as `GET`, is a route's handler. */
const COMPONENT_NAME = /^[A-Z]($|.*[a-z])/

/** Whether React calls a function in every render: a component, a hook or a class's `render`. */
export function isComponentOrHook(code: SourceCode, fn: FunctionNode): boolean {
  if (factoryKindOf(code, fn)) return false
  const names = namesOf(fn)
  const parent = parentOf(fn)
  if (parent.type === 'MethodDefinition') {
    const { superClass } = parentOf(parentOf(parent)) as { superClass?: FunctionNode }
    return names[0] === 'render' && /Component$/.test((superClass && lastNameOf(superClass)) ?? '')
  }

  return (
    names.some(name => COMPONENT_NAME.test(name) || HOOK_NAME.test(name)) ||
    usesOf(code, fn).receivers.some(({ callee }) =>
      /^(forwardRef|memo)$/.test(lastNameOf(callee) ?? ''),
    ) ||
    // A default export, or what a higher-order component returns, has no name to go by.
    (/^(ArrowFunctionExpression|ExportDefaultDeclaration|ReturnStatement)$/.test(parent.type) &&
      ownNodesOf(code, fn, 'CallExpression').some(({ callee }) =>
        HOOK_NAME.test(lastNameOf(callee) ?? ''),
      ))
  )
}
