import type { SourceCode } from 'eslint'
import type { Function as FunctionNode, Node } from 'estree'
import { ownNodesOf } from './calls.js'
import { contains, parentOf } from './syntax.js'

/** Whether `fn` may have waited by the time that it makes a call. */
export function isAfterAwait(code: SourceCode, call: Node, fn: FunctionNode): boolean {
  if (!fn.async) return false
  // A `for await` first waits when it has what to iterate over.
  const loops = ownNodesOf(code, fn, 'ForOfStatement').filter(loop => loop.await)
  const waits = [...ownNodesOf(code, fn, 'AwaitExpression'), ...loops.map(loop => loop.right)]
  return waits.some(wait => mayPrecede(wait, call, fn))
}

/** Whether a part of a loop is run on every turn, unlike its initializer or what it iterates over. */
export function isRepeatedBy(loop: Node, node: Node): boolean {
  if (loop.type === 'ForStatement') return !contains(loop.init, node)
  if (loop.type === 'ForInStatement' || loop.type === 'ForOfStatement')
    return !contains(loop.right, node)
  return loop.type === 'WhileStatement' || loop.type === 'DoWhileStatement'
}

function mayPrecede(wait: Node, call: Node, fn: FunctionNode): boolean {
  let leavesFunction = false
  let child = wait

  for (let parent = parentOf(wait); child !== fn; child = parent, parent = parentOf(parent)) {
    // A rejection skips the `return`, and nothing skips a `finally`.
    if (parent.type === 'TryStatement') {
      if ((child === parent.block && parent.handler) || contains(parent.finalizer, call))
        leavesFunction = false
    }

    if (!contains(parent, call)) leavesFunction ||= endsWith(parent, /^(Return|Throw)Statement$/)
    else if (leavesFunction) return false
    else if (isRepeatedBy(parent, wait) && isRepeatedBy(parent, call)) return true
    else if (!contains(child, call) && child.range![1] <= call.range![1]) {
      if (!areAlternatives(parent, child)) return true
    }
  }
  return false
}

/** Whether running `child` rules out the later parts of `parent`. */
function areAlternatives(parent: Node, child: Node): boolean {
  if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression')
    return child === parent.consequent
  return child.type === 'SwitchCase' && endsWith(child, /^(Break|Continue)Statement$/)
}

function endsWith(node: Node | undefined, type: RegExp): boolean {
  if (node?.type === 'BlockStatement') return endsWith(node.body.at(-1), type)
  if (node?.type === 'SwitchCase') return endsWith(node.consequent.at(-1), type)
  return !!node && type.test(node.type)
}
