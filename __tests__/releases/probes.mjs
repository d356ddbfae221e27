// Turns a released declaration into code that a user of that release could have written: a caller
// of each signature, a reader and a writer of each field, a subclass, an implementation.
// In a probe, `X` is the present export, and `Released_X` is the released declaration of it.
import ts from 'typescript'

const { Abstract, NonPublicAccessibilityModifier, Readonly, Static } = ts.ModifierFlags

/**
 * Recursive types. The compiler cannot tell that two copies of one are the same type, so what
 * depends on that is left to the release's programs.
 */
const INCOMPARABLE = /\b(Patch|StateFactory)\b/

export const releasedName = name => `Released_${name}`

const has = (node, flags) => Boolean(ts.getCombinedModifierFlags(node) & flags)
const angled = items => (items.length > 0 ? `<${items.join(', ')}>` : '')
const declare = parameters => angled(parameters.map(parameter => parameter.getText()))
const pass = parameters => angled(parameters.map(({ name }) => name.text))
const typeParametersOf = node => [...(node.typeParameters ?? [])]
const withoutDefault = parameters => parameters.filter(parameter => !parameter.default)

/** Declares type parameters in any order, which defaults would forbid. */
const scope = parameters =>
  angled(
    parameters.map(({ constraint, name }) =>
      constraint ? `${name.text} extends ${constraint.getText()}` : name.text,
    ),
  )

const fits = (parameters, from, to) => `(${scope(parameters)}(value: ${from}): ${to} => value)`

/** Calls with every argument and with the fewest, and expects the released result or a subtype. */
function calls(signature, callee, { outer = [], own = typeParametersOf(signature), result, self }) {
  const parameters = signature.parameters.map(({ dotDotDotToken, questionToken, type }, index) => {
    const argument = `${dotDotDotToken ? '...' : ''}p${index}`
    const text = `${argument}${questionToken ? '?' : ''}: ${type.getText()}`
    return { argument, isOptional: Boolean(questionToken), text }
  })
  const returned = result ?? signature.type.getText()

  const call = (given, typeParameters) => {
    const list = [self && `self: ${self}`, ...given.map(({ text }) => text)].filter(Boolean)
    const head = `${scope([...outer, ...typeParameters])}(${list.join(', ')}): ${returned}`
    const body = `${callee}${pass(typeParameters)}(${given.map(({ argument }) => argument)})`
    return `(${head} => ${body})`
  }
  const required = parameters.filter(({ isOptional }) => !isOptional)
  const probes = [call(parameters, own), call(required, own)]

  // With the fewest type arguments, the others are their defaults.
  const defaulted = own.filter(parameter => parameter.default)
  const given = defaulted.length === own.length ? own.slice(0, 1) : withoutDefault(own)
  if (given.length < own.length) {
    const defaults = own
      .slice(given.length)
      .map(parameter => `type ${parameter.name.text} = ${parameter.default.getText()};`)
    const list = [self && `self: ${self}`, ...parameters.map(({ text }) => text)].filter(Boolean)
    const body = `${callee}${pass(given)}(${parameters.map(({ argument }) => argument)})`
    const inner = `(${list.join(', ')}): ${returned} => ${body}`
    probes.push(`(${scope([...outer, ...given])}() => { ${defaults.join(' ')} return ${inner} })`)
  }
  return probes
}

function member(node, owner) {
  const name = owner.name.text
  const instance = name + pass(typeParametersOf(owner))

  if (ts.isConstructorDeclaration(node)) {
    if (has(owner, Abstract)) return []
    return calls(node, `new ${name}`, { own: typeParametersOf(owner), result: instance })
  }

  const outer = has(node, Static) ? [] : typeParametersOf(owner)
  const self = has(node, Static) ? `typeof ${name}` : instance
  if (ts.isCallSignatureDeclaration(node)) return calls(node, 'self', { outer, self })
  if (!node.name) return []

  const key = node.name.getText()
  const field = `self${ts.isStringLiteral(node.name) ? `[${key}]` : key.replace(/^(?!\[)/, '.')}`
  if (ts.isMethodDeclaration(node) || ts.isMethodSignature(node)) {
    return calls(node, node.questionToken ? `${field}!` : field, { outer, self })
  }

  const written = ts.isSetAccessor(node) ? node.parameters[0].type : node.type
  const type = node.questionToken ? `(${written.getText()}) | undefined` : written.getText()
  const read = `(${scope(outer)}(self: ${self}): ${type} => ${field})`
  const write = `(${scope(outer)}(self: ${self}, value: ${type}) => { ${field} = value })`
  if (ts.isSetAccessor(node)) return [write]
  return ts.isGetAccessor(node) || has(node, Readonly) ? [read] : [read, write]
}

const publicMembersOf = node =>
  node.members.filter(member => !has(member, NonPublicAccessibilityModifier))

function members(node) {
  const instance = node.name.text + pass(typeParametersOf(node))
  return publicMembersOf(node)
    .flatMap(each => member(each, node))
    .map(probe => probe.replace(/\bthis\b/g, instance))
}

/** A type is both written and read, so it may neither widen nor narrow. */
function sameType(node) {
  const all = typeParametersOf(node)
  return [all, withoutDefault(all)].flatMap(parameters => {
    const now = node.name.text + pass(parameters)
    const released = releasedName(now)
    return [fits(parameters, now, released), fits(parameters, released, now)]
  })
}

/** `any` fits both ways, so a default that became something else would pass `sameType`. */
function sameDefaults(node) {
  const all = typeParametersOf(node)
  const required = withoutDefault(all)
  const defaults = all
    .slice(required.length)
    .map(parameter => `type ${parameter.name.text} = ${parameter.default.getText()};`)
  // What compiles with `unknown` also compiles with `any`.
  if (defaults.length === 0 || defaults.some(text => text.endsWith('= unknown;'))) return []

  const [short, long] = [required, all].map(parameters => node.name.text + pass(parameters))
  return [`(${scope(required)}() => { ${defaults.join(' ')} var same!: ${short}, same!: ${long} })`]
}

function subclass(node) {
  const parameters = typeParametersOf(node)
  const instance = node.name.text + pass(parameters)
  const overrides = publicMembersOf(node)
    .filter(each => !ts.isConstructorDeclaration(each) && !INCOMPARABLE.test(each.getText()))
    .map(each => each.getText().replace(/^abstract /, ''))
  const head = `Sub_${node.name.text}${declare(parameters)} extends ${instance}`
  const bases = (node.heritageClauses ?? []).flatMap(({ types }) => types)

  return [
    `declare class ${head} { ${overrides.join(' ')} }`,
    ...bases.map(base => fits(parameters, instance, base.getText())),
  ]
}

function probesOf(node) {
  const name = node.name.text
  if (name === 'StateFactory') return []
  if (ts.isFunctionDeclaration(node)) return calls(node, name, {})
  if (ts.isVariableDeclaration(node)) {
    return INCOMPARABLE.test(node.getText())
      ? []
      : [`((): typeof ${releasedName(name)} => ${name})`]
  }
  if (ts.isTypeAliasDeclaration(node)) return [...sameType(node), ...sameDefaults(node)]
  if (ts.isClassDeclaration(node))
    return [...members(node), ...subclass(node), ...sameDefaults(node)]
  return [...members(node), ...sameType(node), ...sameDefaults(node)]
}

/** Returns the probes of a declaration, as statements of one line each. */
export const probe = node =>
  [...new Set(probesOf(node))].map(
    text => `${text.replace(/\/\*\*[^]*?\*\//g, '').replace(/\s+/g, ' ')};`,
  )
