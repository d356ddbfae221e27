import type { SourceCode } from 'eslint'
import type { Node } from 'estree'
import { nodesOf } from './nodesOf.js'
import { originOf, type Origin } from './origins.js'

const ENTRY = /^ionium($|\/)/
/** A relative path, or one of the usual aliases for a project's own folders. */
const PROJECT_FILE = /^([.#~/]|@\/|src\/)/

/** The module that a node loads, by `import`, `await import()` or `require`. */
export function moduleOf(node: Node): string | undefined {
  let specifier: Node | undefined
  if (node.type === 'ImportDeclaration') specifier = node.source
  else if (node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression')
    specifier = node.argument.source
  else if (node.type === 'CallExpression' && node.callee.type === 'Identifier')
    specifier = node.callee.name === 'require' ? node.arguments[0] : undefined
  return specifier?.type === 'Literal' ? String(specifier.value) : undefined
}

export function isFromProject({ source }: Origin): boolean {
  return PROJECT_FILE.test(moduleOf(source) ?? '')
}

/** The name under which ionium exports the function that a node calls, or `''` for any other node. */
export function calledExport(code: SourceCode, node: Node): string {
  if (node.type !== 'CallExpression') return ''
  const { path, source } = originOf(code, node.callee)
  return path.length === 1 && ENTRY.test(moduleOf(source) ?? '') ? path[0] : ''
}

export function importsIonium(code: SourceCode): boolean {
  return (['ImportDeclaration', 'AwaitExpression', 'CallExpression'] as const).some(type =>
    nodesOf(code, type).some(node => ENTRY.test(moduleOf(node) ?? '')),
  )
}
