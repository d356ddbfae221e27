import type { Rule, SourceCode } from 'eslint'
import type { Node } from 'estree'
import { isAfterAwait } from '../awaits.js'
import { callsThatRun, usesOf } from '../calls.js'
import { factoryKindOf } from '../factories.js'
import { calledExport } from '../imports.js'
import { originOf } from '../origins.js'
import { destinationsOf } from '../promiseFlow.js'
import { functionsAround, isFunction, lastNameOf } from '../syntax.js'

export const noUntrackedGet: Rule.RuleModule = {
  meta: {
    docs: { description: 'Disallow a getter after an await, where it adds no dependency' },
    messages: {
      untracked:
        '{{name}} adds no dependency after an await, so this atom will not follow what it reads. Move it above the first await, or use asyncIon, whose getters go on tracking.',
    },
    schema: [],
    type: 'problem',
  },
  create: context => ({
    CallExpression(call) {
      const code = context.sourceCode
      if (!isPlainGetter(code, call.callee, [], new Set())) return
      if (!isLateInEvaluation(code, call, false, [])) return
      const data = { name: lastNameOf(call.callee) ?? 'A getter' }
      context.report({ data, messageId: 'untracked', node: call.callee })
    },
  }),
}

/** Whether `members` lead from a node to a getter that stops tracking at the first `await`. */
function isPlainGetter(
  code: SourceCode,
  node: Node,
  members: readonly string[],
  seen: Set<Node>,
): boolean {
  if (seen.has(node)) return false
  seen.add(node)
  const origin = originOf(code, node)
  const { position, source } = origin
  const path = [...origin.path, ...members]
  const isGetter = /^(get|getInstance|select)$/.test(path.join('.'))
  if (position === undefined || !isFunction(source))
    return isGetter && calledExport(code, source) === 'injectAtomGetters'

  const kind = factoryKindOf(code, source)
  if (kind) return isGetter && position === 0 && (kind === 'ion' || kind === 'unknown')
  return usesOf(code, source).calls.some(
    ({ arguments: given }) => given[position] && isPlainGetter(code, given[position], path, seen),
  )
}

/**
 * Whether a call goes into an atom's result, and comes after an `await`. It is followed out through
 * the callers of its function, and `hasWaited` says whether there was an `await` on the way.
 */
function isLateInEvaluation(
  code: SourceCode,
  call: Node,
  hasWaited: boolean,
  seen: readonly Node[],
): boolean {
  const around = functionsAround(call)
  const [fn] = around
  if (!fn || seen.includes(fn)) return false
  if (around.map(each => factoryKindOf(code, each)).find(Boolean) === 'asyncIon') return false

  const isLate = hasWaited || isAfterAwait(code, call, fn)
  const kind = factoryKindOf(code, fn)
  if (kind) return isLate && (kind === 'atom' || kind === 'ion')
  if (usesOf(code, fn).receivers.some(each => calledExport(code, each) === 'injectPromise'))
    return isLate

  return callsThatRun(code, fn).some(caller => {
    const destinations = destinationsOf(code, caller)
    if (isLate && destinations.includes('atom')) return true
    // An async function that nobody waits for is a side effect.
    if (fn.async && !destinations.includes('caller')) return false
    return isLateInEvaluation(code, caller, isLate, [...seen, fn])
  })
}
