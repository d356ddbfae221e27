// Writes, for each entry, a module that exports everything that can be inferred from that entry.
// The modules come from the compiler's view of the package, so a new export is covered at once.
import ts from 'typescript'
import { compile, exportsOf, resolveEntry } from './compiler.mjs'

const MAX_OVERLOADS = 10

const isCallable = type => type.getCallSignatures().length > 0
const range = length => Array.from({ length }, (_, index) => index)

/**
 * `call2(f)` gives the parameters and the result of each of two overloads, as `Parameters` would.
 * A generic overload need not fit what was inferred from it, so `object` lets it through.
 */
const unpackers = range(MAX_OVERLOADS).map(last => {
  const each = range(last + 1)
  const names = each.map(i => `A${i} extends unknown[], R${i}`)
  const pairs = each.map(i => `[A${i}, R${i}]`)
  const signatures = each.map(i => `(...args: A${i}): R${i}`)
  return `declare function call${last + 1}<${names}>(f: { ${signatures.join('; ')} } | object): [${pairs}]`
})

const PRELUDE = `
declare function the<T>(): T
declare function member<T, K extends PropertyKey>(owner: T, key: K): T extends unknown ? T[K & keyof T] : never
declare function callable<T>(union: T): Extract<T, (...args: never) => unknown>
declare function parametersOf<T>(union: T): T extends (...args: infer A) => unknown ? A : never
declare function resultOf<T>(union: T): T extends (...args: never) => infer R ? R : never
declare function wrap<A extends unknown[], R>(f: (...args: A) => R): (...args: A) => R
${unpackers.join('\n')}
`

class Module {
  lines = []
  /** The exports whose types have not been looked into. */
  pending = []
  seen = new Set()

  constructor(entry, path) {
    this.entry = entry
    this.path = path
  }

  get text() {
    return [`import * as entry from '${this.entry}'`, PRELUDE, ...this.lines].join('\n')
  }

  /** `origin` ends the line, so that an error says how its type was reached. */
  add(expression, origin, { explore = true } = {}) {
    const name = `value${this.lines.length}`
    this.lines.push(`export const ${name} = ${expression} // ${origin}`)
    if (explore) this.pending.push({ name, origin })
  }

  isNew(node) {
    const key = `${node.getSourceFile().fileName} ${node.pos} ${node.kind}`
    return !this.seen.has(key) && Boolean(this.seen.add(key))
  }
}

/** Exports what a function gives when its type arguments are a wrapper's own type parameters. */
function addGenericWrappers(module, checker, { name, symbol }, exported) {
  const overloads = symbol.declarations.filter(ts.isFunctionDeclaration)

  for (const overload of overloads.filter(({ typeParameters }) => typeParameters)) {
    const own = []
    const spell = text => {
      let isSpelled = true
      const spelled = text.replace(/\b[A-Z]\w*/g, word => {
        if (own.some(parameter => parameter.name === word)) return word
        if (exported.has(word)) return `entry.${word}`
        isSpelled &&= ['Promise', 'Record'].includes(word)
        return word
      })
      return isSpelled ? spelled : undefined
    }
    const given = overload.typeParameters.map(({ constraint, name }) => {
      const type = constraint && checker.getTypeFromTypeNode(constraint)
      const flags = ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.NoTruncation
      const bound = type
        ? (spell(constraint.getText()) ?? spell(checker.typeToString(type, undefined, flags)))
        : 'unknown'
      if (bound) own.push({ bound, name: name.text })
      return bound ? name.text : 'any'
    })

    // An instantiation keeps each overload that takes that many type arguments, and they must fit.
    const rivals = overloads.filter(
      ({ typeParameters: all = [] }) =>
        given.length <= all.length && given.length >= all.filter(each => !each.default).length,
    )
    const head = own.length > 0 ? `<${own.map(each => `${each.name} extends ${each.bound}`)},>` : ''
    const result = `call${rivals.length}(entry.${name}<${given}>)[${rivals.indexOf(overload)}][1]`
    module.lines.push('// @ts-ignore: the type arguments of one overload need not fit another')
    module.add(`${head}() => ${result}`, `a generic wrapper of ${name}`, { explore: false })
  }
}

function addExports(module, program, declarations) {
  const checker = program.getTypeChecker()
  const all = exportsOf(program, declarations)
  const names = new Set(all.map(({ name }) => name))

  for (const each of all) {
    const { isValue, name, symbol } = each
    if (isValue) module.add(`entry.${name}`, name)
    if (isValue) addGenericWrappers(module, checker, each, names)
    if (!(symbol.flags & ts.SymbolFlags.Type)) continue

    const required = (symbol.declarations[0].typeParameters ?? []).filter(type => !type.default)
    const list = required.length > 0 ? `<${required.map(() => 'any')}>` : ''
    module.add(`the<entry.${name}${list}>()`, `the type ${name}`)
  }
}

/** Exports the members, parameters and results of one export. Each declaration is visited once. */
function addParts(module, checker, type, { name, origin }, packageDir) {
  const isUnvisited = node =>
    node?.getSourceFile().fileName.startsWith(packageDir) && module.isNew(node)
  const keys = new Set()

  for (const part of type.isUnion() ? type.types : [type]) {
    if (checker.isTupleType(part)) {
      for (const index of range(checker.getTypeArguments(part).length)) keys.add(index)
    } else if (checker.isArrayType(part)) keys.add(0)
    else if (part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) {
      for (const { declarations, name: key } of part.getProperties()) {
        if (!key.startsWith('__@') && isUnvisited(declarations?.[0])) keys.add(key)
      }
    }

    const signatures = part.getCallSignatures()
    if (signatures.filter(({ declaration }) => isUnvisited(declaration)).length > 0) {
      const callee = type.isUnion() ? `callable(${name})` : name
      // The functions of a union have no signature in common, so they are taken apart as types.
      if (type.isUnion() && type.types.filter(isCallable).length > 1) {
        module.add(`parametersOf(${name})`, `${origin}(parameters)`)
        module.add(`resultOf(${name})`, `${origin}()`)
        continue
      }
      module.add(`wrap(${callee})`, `a wrapper of ${origin}`, { explore: false })
      for (const index of range(signatures.length)) {
        const pair = `call${signatures.length}(${callee})[${index}]`
        module.add(`${pair}[0]`, `${origin}(parameters)`)
        module.add(`${pair}[1]`, `${origin}()`)
      }
    }
    if (part.getConstructSignatures().some(({ declaration }) => isUnvisited(declaration))) {
      module.add(`the<ConstructorParameters<typeof ${name}>>()`, `new ${origin}(parameters)`)
    }
  }
  for (const key of keys) {
    module.add(`member(${name}, ${JSON.stringify(key)} as const)`, `${origin}.${key}`)
  }
}

/** Returns the text of each entry's module, for a project in `dir` that has installed the package. */
export function inferredExports(dir, entries) {
  const packageDir = `${dir}/node_modules/ionium/`
  const modules = entries.map((entry, index) => new Module(entry, `${dir}/inferred${index}.ts`))
  const compileAll = () => {
    const sources = new Map(modules.map(({ path, text }) => [path, text]))
    return compile([...sources.keys()], {}, sources)
  }

  const first = compileAll()
  for (const module of modules) addExports(module, first, resolveEntry(module.entry, module.path))

  while (modules.some(({ pending }) => pending.length > 0)) {
    const program = compileAll()
    const checker = program.getTypeChecker()

    for (const module of modules) {
      const symbols = new Map(exportsOf(program, module.path).map(e => [e.name, e.symbol]))
      for (const value of module.pending.splice(0)) {
        const type = checker.getTypeOfSymbol(symbols.get(value.name))
        addParts(module, checker, type, value, packageDir)
      }
    }
  }
  return new Map(modules.map(({ entry, text }) => [entry, text]))
}
