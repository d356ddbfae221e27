import type { SourceCode } from 'eslint'
import type { CallExpression, Function as FunctionNode, Node } from 'estree'
import { ownNodesOf } from './calls.js'
import { calledExport, isFromProject, moduleOf } from './imports.js'
import { nodesOf } from './nodesOf.js'
import { functionOf, originOf } from './origins.js'
import { lastNameOf, unwrap } from './syntax.js'

/**
 * What a factory is given, and how long its getters track. A query's options function counts as an
 * `asyncIon`'s factory. An override of another file's template is `unknown`. A `wrapped` one reaches
 * its atom through another function, which may give it any arguments.
 */
export type FactoryKind = 'atom' | 'ion' | 'asyncIon' | 'unknown' | 'wrapped'

const KINDS = new Map<string, FactoryKind>([
  ['atom', 'atom'],
  ['ion', 'ion'],
  ['asyncIon', 'asyncIon'],
  ['infiniteQueryAtom', 'asyncIon'],
  ['mutationAtom', 'asyncIon'],
  ['queryAtom', 'asyncIon'],
])

const factoriesByFile = new WeakMap<SourceCode, Map<Node, FactoryKind>>()

/** The kind of factory that a function is, if it is one. */
export function factoryKindOf(code: SourceCode, fn: FunctionNode): FactoryKind | undefined {
  if (!factoriesByFile.has(code)) factoriesByFile.set(code, findFactories(code))
  return factoriesByFile.get(code)!.get(fn)
}

function findFactories(code: SourceCode): Map<Node, FactoryKind> {
  const factories = new Map<Node, FactoryKind>()

  const add = (argument: Node, kind: FactoryKind): void => {
    const fn = functionOf(code, argument)
    const { source } = originOf(code, argument)
    if (fn) factories.set(fn, kind)
    else for (const each of alternativesOf(source)) add(each, kind)
  }
  // A variable may be among its own alternatives.
  const visited = new Set<Node>()
  const alternativesOf = (node: Node): Node[] => {
    if (visited.has(node)) return []
    visited.add(node)
    if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate]
    if (node.type === 'LogicalExpression') return [node.left, node.right]
    if (node.type !== 'CallExpression' || calledExport(code, node)) return []
    for (const argument of node.arguments) add(argument, 'wrapped')
    const maker = functionOf(code, node.callee)
    return maker ? resultsOf(code, maker) : []
  }

  for (const call of nodesOf(code, 'CallExpression')) {
    const kind = kindDefinedBy(code, call)
    if (kind) for (const argument of call.arguments) add(argument, kind)
  }
  return factories
}

function resultsOf(code: SourceCode, fn: FunctionNode): Node[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body]
  return ownNodesOf(code, fn, 'ReturnStatement').flatMap(({ argument }) => argument ?? [])
}

/** The kind of factory that a call takes, if it takes one. */
function kindDefinedBy(code: SourceCode, call: CallExpression): FactoryKind | undefined {
  const origin = originOf(code, call.callee)
  const { path, source } = origin
  const exported = calledExport(code, call)
  if (exported) return moduleOf(source) === 'ionium/standalone' ? undefined : KINDS.get(exported)

  // `jotai.atom` looks like a method, and is another library's export.
  if (moduleOf(source) && path.length === 1 && !isFromProject(origin)) return undefined
  const callee = unwrap(call.callee)
  const isMethod = callee.type === 'MemberExpression'
  if (!isMethod && calledExport(code, source) !== 'defineScope') return undefined

  const name = (isMethod ? lastNameOf(callee) : path[0]) ?? ''
  if (name === 'override' && isMethod) return kindOfTemplate(code, callee.object)
  return /^(atom|ion|asyncIon)$/.test(name) ? KINDS.get(name) : undefined
}

function kindOfTemplate(code: SourceCode, template: Node): FactoryKind {
  const { path, source } = originOf(code, template)
  // Only an earlier definition is followed, since a variable may be defined in terms of itself.
  if (source.type !== 'CallExpression' || path.length > 0 || source.range![1] > template.range![1])
    return 'unknown'
  if (calledExport(code, source) === 'token') return 'atom'

  const callee = unwrap(source.callee)
  if (callee.type === 'MemberExpression' && lastNameOf(callee) === 'in')
    return kindOfTemplate(code, callee.object)
  return kindDefinedBy(code, source) ?? 'unknown'
}
