import type { SourceCode } from 'eslint'
import type { CallExpression, Function as FunctionNode, Node } from 'estree'
import { calledExport } from './imports.js'
import { nodesOf } from './nodesOf.js'
import { functionOf } from './origins.js'
import { functionsAround, lastNameOf } from './syntax.js'

/** The functions, of arrays and of React, that have called their callback by the time they return. */
const CALLS_AT_ONCE =
  /^(every|filter|find(Last)?(Index)?|flatMap|forEach|from|map|reduce(Right)?|some|sort|toSorted|useMemo)$/

/** What a file does with one of its functions, inline or by name. */
interface Uses {
  readonly calls: CallExpression[]
  /** The calls that have it as an argument. */
  readonly receivers: CallExpression[]
}

const usesByFile = new WeakMap<SourceCode, Map<Node, Uses>>()

export function usesOf(code: SourceCode, fn: FunctionNode): Uses {
  if (!usesByFile.has(code)) usesByFile.set(code, findUses(code))
  return usesByFile.get(code)!.get(fn) ?? { calls: [], receivers: [] }
}

/** The calls during which a function runs: its own, and those such as `list.map(fn)`. */
export function callsThatRun(code: SourceCode, fn: FunctionNode): CallExpression[] {
  const { calls, receivers } = usesOf(code, fn)
  return [...calls, ...receivers.filter(call => callsAtOnce(code, call))]
}

export function callsAtOnce(code: SourceCode, call: CallExpression): boolean {
  return (
    CALLS_AT_ONCE.test(lastNameOf(call.callee) ?? '') || calledExport(code, call) === 'injectMemo'
  )
}

/** The nodes of a type in a function, apart from those in the functions that it defines. */
export function ownNodesOf<Type extends Node['type']>(
  code: SourceCode,
  fn: FunctionNode,
  type: Type,
): (Node & { type: Type })[] {
  const [start, end] = fn.range!
  return nodesOf(code, type).filter(
    node => node.range![0] >= start && node.range![1] <= end && functionsAround(node)[0] === fn,
  )
}

function findUses(code: SourceCode): Map<Node, Uses> {
  const uses = new Map<Node, Uses>()
  const entryOf = (node: Node): Uses | undefined => {
    const fn = functionOf(code, node)
    if (fn && !uses.has(fn)) uses.set(fn, { calls: [], receivers: [] })
    return fn && uses.get(fn)
  }

  for (const call of nodesOf(code, 'CallExpression')) {
    entryOf(call.callee)?.calls.push(call)
    for (const argument of call.arguments) entryOf(argument)?.receivers.push(call)
  }
  return uses
}
