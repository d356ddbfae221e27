import type { SourceCode } from 'eslint'
import type { CallExpression, Function as FunctionNode, Node } from 'estree'
import { callsAtOnce, ownNodesOf } from './calls.js'
import { calledExport, isFromProject, moduleOf } from './imports.js'
import { nodesOf } from './nodesOf.js'
import { functionOf, originOf } from './origins.js'
import { lastNameOf, unwrap } from './syntax.js'

/**
 * What a factory is given, and how long its getters track. A query's options function counts as an
 * `asyncIon`'s factory. An override of another file's template is `unknown`.
 */
export type FactoryKind = 'atom' | 'ion' | 'asyncIon' | 'unknown'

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

  for (const call of nodesOf(code, 'CallExpression')) {
    const kind = kindDefinedBy(code, call)
    if (!kind) continue
    // In a set, a variable that is among its own alternatives is visited once.
    const candidates = new Set<Node>(call.arguments)
    for (const candidate of candidates) {
      const fn = functionOf(code, candidate)
      if (fn) factories.set(fn, kind)
      else for (const each of alternativesOf(code, candidate)) candidates.add(each)
    }
  }
  return factories
}

/** What may be the factory behind `a ? b : c`, `withLogging(a)` or `makeFactory()`. */
function alternativesOf(code: SourceCode, expression: Node): Node[] {
  const { source } = originOf(code, expression)
  if (source.type === 'ConditionalExpression') return [source.consequent, source.alternate]
  if (source.type === 'LogicalExpression') return [source.left, source.right]
  if (source.type !== 'CallExpression' || calledExport(code, source)) return []

  const maker = functionOf(code, source.callee)
  // The callback of `list.map` makes a value, and is no factory.
  const wrapped = callsAtOnce(code, source) ? [] : source.arguments
  return [...wrapped, ...(maker ? resultsOf(code, maker) : [])]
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
