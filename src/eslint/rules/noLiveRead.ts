import type { Rule, SourceCode } from 'eslint'
import type { Node } from 'estree'
import { callsThatRun } from '../calls.js'
import { isComponentOrHook } from '../components.js'
import { calledExport, importsIonium, isFromProject } from '../imports.js'
import { originOf, type Origin } from '../origins.js'
import { functionsAround, isFunction } from '../syntax.js'

const INSTANCE_HOOK = /^useAtom(Context|Instance)$/

export const noLiveRead: Rule.RuleModule = {
  meta: {
    docs: { description: 'Disallow reading state in render without subscribing to it' },
    messages: {
      ecosystemGet:
        'ecosystem.get in render subscribes to nothing, so the screen can be stale or torn. Use useAtomValue(atom), or move the read into a handler or an effect.',
      getState:
        'getState() in render can be stale or ahead of the screen. Use useAtomValue(instance), or move the read into a handler or an effect.',
    },
    schema: [],
    type: 'problem',
  },
  create: context => ({
    CallExpression(call) {
      const code = context.sourceCode
      const messageId = liveReadOf(code, originOf(code, call.callee))
      if (messageId && runsInRender(code, call, new Set()))
        context.report({ messageId, node: call.callee })
    },
  }),
}

function liveReadOf(code: SourceCode, origin: Origin): 'ecosystemGet' | 'getState' | undefined {
  const maker = calledExport(code, origin.source)
  switch (origin.path.join('.')) {
    case 'getState':
    case 'store.getState':
      return INSTANCE_HOOK.test(maker) ? 'getState' : undefined
    case 'get':
      return /^(create|get|use)Ecosystem$/.test(maker) ? 'ecosystemGet' : undefined
    case 'ecosystem.get':
      // What is imported or is a prop can be known only by its name.
      return INSTANCE_HOOK.test(maker) || isFromProject(origin) || isProp(code, origin)
        ? 'ecosystemGet'
        : undefined
  }
}

function isProp(code: SourceCode, { source }: Origin): boolean {
  return isFunction(source) && isComponentOrHook(code, source) && importsIonium(code)
}

function runsInRender(code: SourceCode, node: Node, seen: Set<Node>): boolean {
  const [fn] = functionsAround(node)
  // An async component renders once, on a server, and has nothing to subscribe with.
  if (!fn || fn.async || seen.has(fn)) return false
  seen.add(fn)
  return (
    isComponentOrHook(code, fn) ||
    callsThatRun(code, fn).some(call => runsInRender(code, call, seen))
  )
}
