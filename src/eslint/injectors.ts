import type { SourceCode } from 'eslint'
import type { CallExpression, Function as FunctionNode, Node } from 'estree'
import { ownNodesOf } from './calls.js'
import { factoryKindOf } from './factories.js'
import { calledExport, importsIonium, isFromProject } from './imports.js'
import { functionOf, originOf } from './origins.js'
import { functionsAround, lastNameOf, namesOf } from './syntax.js'

const INJECTOR_NAME = /^inject(?![a-z])/
/** The injectors that keep nothing from one evaluation to the next. */
const CONDITIONAL = /^inject(AtomGetters|AtomSelector|Invalidate|Self|Why)$/

export interface Injector {
  /** The name in the call. */
  readonly name: string
  readonly isOrdered: boolean
  /** It is from another file of the project, and nothing but its name says that it is an injector. */
  readonly isPresumed: boolean
}

/** The injector that a call calls: one of ionium's, or a function named `inject…` that leads to one. */
export function injectorOf(
  code: SourceCode,
  call: CallExpression,
  seen = new Set<Node>(),
): Injector | undefined {
  const name = lastNameOf(call.callee) ?? ''
  const exported = calledExport(code, call)
  if (INJECTOR_NAME.test(exported))
    return { isOrdered: !CONDITIONAL.test(exported), isPresumed: false, name }

  const fn = functionOf(code, call.callee)
  if (!fn) {
    const origin = originOf(code, call.callee)
    // A method of an imported object, such as `api.injectEndpoints`, is somebody else's.
    const isExport = origin.path.length === 1 && isFromProject(origin)
    return isExport && INJECTOR_NAME.test(name) && importsIonium(code)
      ? { isOrdered: !CONDITIONAL.test(name), isPresumed: true, name }
      : undefined
  }

  if (seen.has(fn) || !isNamedInjector(fn)) return undefined
  seen.add(fn)
  const inner = ownNodesOf(code, fn, 'CallExpression').flatMap(
    each => injectorOf(code, each, seen) ?? [],
  )
  if (inner.length === 0) return undefined
  return {
    isOrdered: inner.some(({ isOrdered }) => isOrdered),
    isPresumed: inner.every(({ isPresumed }) => isPresumed),
    name,
  }
}

/** The nearest function around a node that may call injectors: a factory, or one named `inject…`. */
export function hostOf(code: SourceCode, node: Node): FunctionNode | undefined {
  return functionsAround(node).find(fn => factoryKindOf(code, fn) || isNamedInjector(fn))
}

function isNamedInjector(fn: FunctionNode): boolean {
  return namesOf(fn).some(name => INJECTOR_NAME.test(name))
}
