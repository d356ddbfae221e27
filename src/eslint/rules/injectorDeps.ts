import type { Rule, SourceCode } from 'eslint'
import type { ArrayExpression, Function as FunctionNode, Identifier, Node } from 'estree'
import { capturesOf, chainOf, dependencyAt, isDeclaredIn } from '../captures.js'
import { calledExport } from '../imports.js'
import { hostOf } from '../injectors.js'
import { functionOf, variableOf } from '../origins.js'
import { isStable } from '../stability.js'
import { contains, functionsAround, isFunction, parentOf, unwrap } from '../syntax.js'

const TAKES_DEPS = /^inject(Callback|Effect|Memo|Promise)$/

export const injectorDeps: Rule.RuleModule = {
  meta: {
    docs: { description: "Require an injector's deps to list what its callback uses" },
    hasSuggestions: true,
    messages: {
      add: 'Add {{missing}} to the deps.',
      missing:
        '{{name}} does not run again for a change in {{missing}}, which its callback uses. Add {{missing}} to the deps, or leave the array out.',
    },
    schema: [],
    type: 'problem',
  },
  create: context => ({
    CallExpression(call) {
      const code = context.sourceCode
      const name = calledExport(code, call)
      if (!TAKES_DEPS.test(name) || call.arguments.length < 2) return

      const [callback, deps] = call.arguments.map(unwrap)
      const host = hostOf(code, call) ?? functionsAround(call)[0]
      // Deps that are built elsewhere may hold anything.
      if (!host || deps.type !== 'ArrayExpression') return
      if (deps.elements.some(element => element?.type === 'SpreadElement')) return

      const listed = deps.elements.flatMap(element => element ?? [])
      if (listed.some(each => covers(each, callback))) return
      const unstable = usedBy(code, callback, host).filter(
        used => !isResultOf(code, call, used) && !isStable(code, used, host),
      )
      const missing = withoutCovered(unstable.map(dependencyAt), listed)
      if (missing.length === 0) return

      const data = { missing: missing.map(node => code.getText(node)).join(', '), name }
      const fix: Rule.ReportFixer = fixer => append(fixer, code, deps, data.missing)
      // Listing a variable that is declared further down would throw.
      const isSafe = !unstable.some(used => isDeclaredAfter(code, call, used))
      const suggest = isSafe ? [{ data, fix, messageId: 'add' }] : []
      context.report({ data, messageId: 'missing', node: deps, suggest })
    },
  }),
}

/** The host's variables that a callback reads. One whose code is not at hand counts as one itself. */
function usedBy(code: SourceCode, callback: Node, host: FunctionNode): Identifier[] {
  const fn = functionOf(code, callback)
  if (fn) return capturesOf(code, fn, host).map(({ identifier }) => identifier as Identifier)

  let root = callback
  while (root.type === 'MemberExpression') root = unwrap(root.object)
  return root.type === 'Identifier' && isDeclaredIn(host, variableOf(code, root)) ? [root] : []
}

/** `user` covers `user.name`. */
function covers(listed: Node, used: Node): boolean {
  const chain = chainOf(used)
  return chainOf(listed)?.every((key, index) => key === chain?.[index]) ?? false
}

/** Drops what is listed, and what another of `used` covers. */
function withoutCovered(used: Node[], listed: Node[]): Node[] {
  let missing: Node[] = []
  for (const node of used) {
    if ([...listed, ...missing].some(each => covers(each, node))) continue
    missing = [...missing.filter(each => !covers(node, each)), node]
  }
  return missing
}

/** A callback may call itself by the name that its injector's result is given. */
function isResultOf(code: SourceCode, call: Node, used: Identifier): boolean {
  const parent = parentOf(variableOf(code, used)!.identifiers[0])
  return parent.type === 'VariableDeclarator' && contains(parent.init, call)
}

function isDeclaredAfter(code: SourceCode, call: Node, used: Identifier): boolean {
  const [name] = variableOf(code, used)!.identifiers
  return name.range![0] > call.range![0] && !isFunction(parentOf(name))
}

function append(
  fixer: Rule.RuleFixer,
  code: SourceCode,
  deps: ArrayExpression,
  text: string,
): Rule.Fix {
  const last = code.getLastToken(deps, 1)!
  if (last.value === '[') return fixer.insertTextAfter(last, text)
  return fixer.insertTextAfter(last, last.value === ',' ? ` ${text},` : `, ${text}`)
}
