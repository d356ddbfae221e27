import type { Rule, SourceCode } from 'eslint'
import type { CallExpression, Node } from 'estree'
import { callsThatRun } from '../calls.js'
import { isComponentOrHook } from '../components.js'
import { calledExport, isFromProject } from '../imports.js'
import { originOf } from '../origins.js'
import { contains, functionsAround, lastNameOf, parentOf, withWrappers } from '../syntax.js'

const DEFINES_ATOM =
  /^(atom|ion|asyncIon|queryAtom|infiniteQueryAtom|mutationAtom|token|defineScope)$/
const SCOPE_METHOD = /^(atom|ion|asyncIon)$/

export const noAtomInRender: Rule.RuleModule = {
  meta: {
    docs: { description: "Disallow defining an atom in a component's body" },
    messages: {
      inRender:
        '{{name}} is called in render, so every render defines a new atom. Move it to the top level of the module, and pass what varies as params.',
    },
    schema: [],
    type: 'problem',
  },
  create: context => ({
    CallExpression(call) {
      const code = context.sourceCode
      if (!definesAtom(code, call) || isKeptInRef(call) || !isInBody(code, call)) return
      const data = { name: code.getText(call.callee) }
      context.report({ data, messageId: 'inRender', node: call.callee })
    },
  }),
}

function definesAtom(code: SourceCode, call: CallExpression): boolean {
  if (DEFINES_ATOM.test(calledExport(code, call))) return true
  const origin = originOf(code, call.callee)
  if (!SCOPE_METHOD.test(origin.path.at(-1) ?? '')) return false
  if (calledExport(code, origin.source) === 'defineScope') return true
  // A scope from another file is known by its method's name, and by the key and the value.
  return isFromProject(origin) && origin.path.length > 1 && call.arguments.length > 1
}

/** `ref.current ??= atom()` runs once. */
function isKeptInRef(call: Node): boolean {
  const parent = parentOf(withWrappers(call))
  return parent.type === 'AssignmentExpression' && lastNameOf(parent.left) === 'current'
}

/** The callback of `list.map` is part of the body, and that of `useMemo` or `useState` is not. */
function isInBody(code: SourceCode, node: Node): boolean {
  const [fn] = functionsAround(node)
  if (!fn) return false
  if (isComponentOrHook(code, fn)) return true
  const isRunInPlace = callsThatRun(code, fn).some(
    call => contains(call, fn) && lastNameOf(call.callee) !== 'useMemo',
  )
  return isRunInPlace && isInBody(code, fn)
}
