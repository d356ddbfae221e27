// Usage: node .ci/short-names.mjs [--check]
//
// Gives a short name to each property that only the library itself can see, and keeps the names that
// are in use. With --check, fails instead if a listed property is no longer such a one.
import { readFileSync, writeFileSync } from 'node:fs'
import { relative } from 'node:path'
import ts from 'typescript'
import { SHORT_NAMES } from './build/shorten.mjs'

/** The folders whose properties count: what an app ships. The others hold stored formats and tools. */
const SHIPPED =
  /^src\/(graph|store|ecosystem|injectors|async|scopes|functions|standalone|machines|react)\//
/** What nearly every app ships, which gets the shortest names. */
const COMMON = /^src\/(graph|store|ecosystem|react)\//
/** Other versions of the library look for these, and so do alien-signals and `WeakRef`. */
const KEPT = /^[$~]|^(version|(deps|subs)(Tail)?|deref)$/
/** The classes that users extend. Their short names start with `$$`, to stay clear of a subclass's. */
const EXTENDED = /^(AtomApi|Ecosystem|ZeduxPlugin|\w*(Store|Template|TemplateBase))$/

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.')
const program = ts.createProgram(fileNames, options)
const checker = program.getTypeChecker()
const pathOf = node => relative('.', node.getSourceFile().fileName).replaceAll('\\', '/')
/** The build shortens nothing in the lint plugin, so the names there rule none out. */
const sources = program.getSourceFiles().filter(file => /^src\/(?!eslint\/)/.test(pathOf(file)))

function* nodesIn(node) {
  yield node
  const children = []
  node.forEachChild(child => void children.push(child))
  for (const child of children) yield* nodesIn(child)
}

const isMarkedInternal = node =>
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')

const isHidden = node =>
  isMarkedInternal(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private

/** Every name that a user can meet, by following the types of the entries' exports. */
function findPublicNames() {
  const names = new Set()
  const reached = new Set()
  const reach = symbol => {
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    for (const node of target?.declarations ?? [])
      if (pathOf(node).startsWith('src/')) reached.add(node)
  }
  const visit = node => {
    if (isHidden(node) || ts.isBlock(node)) return
    if (ts.isIdentifier(node)) {
      const isParameter =
        ts.isParameter(node.parent) &&
        !ts.isParameterPropertyDeclaration(node.parent, node.parent.parent)
      if (!isParameter) names.add(node.text)
      reach(checker.getSymbolAtLocation(node))
    }
    // What has a type of its own shows nothing of its value.
    node.forEachChild(
      child => void (node.type && child === node.initializer ? undefined : visit(child)),
    )
  }

  for (const file of sources.filter(file =>
    /^src\/((?!graph)\w+\/)?index\.ts$/.test(pathOf(file)),
  )) {
    checker.getExportsOfModule(checker.getSymbolAtLocation(file)).forEach(reach)
  }
  for (const node of reached) visit(node)
  return names
}

/** The declarations of the property that an identifier names, or `undefined` if it names none. */
function propertyDeclarationsOf(node) {
  const { parent } = node
  const inType = type =>
    (type?.isUnion() ? type.types : [type]).flatMap(
      each => each?.getProperty(node.text)?.declarations ?? [],
    )

  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    return checker.getSymbolAtLocation(node)?.declarations ?? []
  }
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node) {
    return ts.isObjectBindingPattern(parent.parent)
      ? inType(checker.getApparentType(checker.getTypeAtLocation(parent.parent)))
      : undefined
  }
  if (parent.name !== node) return undefined

  if (ts.isObjectLiteralExpression(parent.parent) || ts.isJsxAttribute(parent)) {
    // With an expected type that lacks the property, the key is data, as in a dictionary.
    const expected = checker.getContextualType(parent.parent)
    return expected ? inType(expected) : [parent]
  }
  const owner = ts.isParameterPropertyDeclaration(parent, parent.parent)
    ? parent.parent.parent
    : parent.parent
  if (!ts.isClassLike(owner) && !ts.isInterfaceDeclaration(owner) && !ts.isTypeLiteralNode(owner))
    return undefined
  if (ts.isTypeParameterDeclaration(parent)) return undefined
  const bases = owner.heritageClauses?.flatMap(({ types }) => types) ?? []
  return [parent, ...bases.flatMap(base => inType(checker.getTypeAtLocation(base)))]
}

/** The names that are safe to shorten, most used first. */
function findInternalNames() {
  const unsafe = findPublicNames()
  const uses = new Map()
  const members = new Set()
  const inherited = new Set()
  const untyped = new Set()
  const marked = new Set()

  for (const node of sources.flatMap(file => [...nodesIn(file)])) {
    // A name in quotes is not shortened, as in `'name' in value`.
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) unsafe.add(node.text)
    const declarations = ts.isIdentifier(node) && propertyDeclarationsOf(node)
    if (!declarations) continue

    if (declarations.length === 0) untyped.add(node.text)
    if (!declarations.every(each => pathOf(each).startsWith('src/'))) unsafe.add(node.text)
    if (declarations.some(isMarkedInternal)) marked.add(node.text)
    uses.set(node.text, (uses.get(node.text) ?? 0) + (COMMON.test(pathOf(node)) ? 1 : 0.01))
    if (EXTENDED.test(node.parent.parent.name?.text)) inherited.add(node.text)

    const [shipped, other] = [true, false].map(is =>
      declarations.filter(each => SHIPPED.test(pathOf(each)) === is),
    )
    // An interface there, or a type that is written in place, may describe somebody else's object.
    if (other.some(each => ts.isTypeElement(each) && !ts.isClassLike(each.parent)))
      unsafe.add(node.text)
    if (
      shipped.some(
        ({ parent }) => !ts.isTypeLiteralNode(parent) && !ts.isObjectLiteralExpression(parent),
      )
    )
      members.add(node.text)
  }

  // What is asked of an `any` may be somebody else's, unless the name is one that we have marked.
  for (const name of untyped) if (!marked.has(name)) unsafe.add(name)
  const names = [...members].filter(
    name => !unsafe.has(name) && !KEPT.test(name) && name.length > 2,
  )
  return {
    all: uses,
    inherited,
    internal: names.sort((a, b) => uses.get(b) - uses.get(a) || (a < b ? -1 : 1)),
  }
}

/** Pairs of common letters come before any with a rare one, which gzip gives a longer code. */
function* shortNames(prefix) {
  const letters = [...'etnirosalucdfhpmgvybwxkjqzETNIROSALUCDFHPMGVYBWXKJQZ']
  for (const letter of letters) yield prefix + letter
  for (const [index, rarer] of letters.entries()) {
    for (const other of letters.slice(0, index))
      yield* [prefix + other + rarer, prefix + rarer + other]
    yield prefix + rarer + rarer
  }
}

const { all, inherited, internal } = findInternalNames()
const listed = JSON.parse(readFileSync(SHORT_NAMES, 'utf8'))

if (process.argv.includes('--check')) {
  const exposed = Object.keys(listed).filter(name => !internal.includes(name))
  if (exposed.length > 0)
    throw new Error(`No longer internal: ${exposed.join(', ')}. Run: npm run shorten`)
} else {
  const taken = new Set([...all.keys(), ...internal.map(name => listed[name])])
  const [plain, marked] = ['', '$$'].map(prefix =>
    [...shortNames(prefix)].filter(name => !taken.has(name)),
  )
  const entries = internal.map(name => [
    name,
    listed[name] ?? (inherited.has(name) ? marked : plain).shift(),
  ])
  writeFileSync(SHORT_NAMES, `${JSON.stringify(Object.fromEntries(entries.sort()), null, 2)}\n`)
}
