import { checkConfig, warnOnce } from '../../graph/development.js'
import { shared } from '../../graph/runtime.js'
import { brandOf } from '../../store/is.js'
import { API } from '../brands.js'
import type { Ecosystem } from '../Ecosystem.js'
import { hashParams } from '../hashParams.js'
import type { AnyAtomApi, AnyAtomInstance, AnyAtomTemplate } from '../types/generics.js'

// Development checks for templates that would otherwise go wrong in silence.

/** What one ecosystem has seen since its last wipe. */
interface Sightings {
  readonly firstByKey: Map<string, AnyAtomTemplate>
  /** The templates that need no second look. */
  readonly checked: WeakSet<AnyAtomTemplate>
}

const byEcosystem = (): WeakMap<Ecosystem, Sightings> => shared('sightings', () => new WeakMap())

const twins = (): WeakSet<object> => shared('twins', () => new WeakSet())

/** `template` has the key of another on purpose. */
export function allowTwin(template: object): void {
  twins().add(template)
}

export function checkAtomConfig(key: string, config: unknown): void {
  checkConfig(`Atom "${key}"`, config, {
    dehydrate: 'function',
    flags: 'array',
    hydrate: 'function',
    manualHydration: 'boolean',
    ttl: 'number',
  })
}

/** A lookup with `passed` has led to `instance`, which is new or runs another template. */
export function checkTemplate(instance: AnyAtomInstance, passed: AnyAtomTemplate): void {
  const { ecosystem, template } = instance
  if (!byEcosystem().has(ecosystem)) {
    byEcosystem().set(ecosystem, { checked: new WeakSet(), firstByKey: new Map() })
  }
  const { checked, firstByKey } = byEcosystem().get(ecosystem)!

  if (isOverridden(instance)) allowTwin(template)
  // A plugin that replaces templates, as `hotReload` does, means there to be several for one key.
  if (checked.has(passed) || twins().has(passed) || ecosystem.mods?.resolvesTemplates()) return
  checked.add(passed)

  const first = firstByKey.get(passed.key)
  if (first === undefined) firstByKey.set(passed.key, passed)
  else if (!isSameDefinition(ecosystem, definitionOf(first), definitionOf(passed))) {
    warnOnce(
      `Two different atoms have the key "${passed.key}", so they share their instances and overrides. Give each its own key. If a module was reloaded, register hotReload() from ionium/devtools.`,
      ecosystem,
    )
  }
}

export function forgetTemplates(ecosystem: Ecosystem): void {
  byEcosystem().delete(ecosystem)
}

/** The first evaluation of `instance` has given it no exports. */
export function checkExports(instance: AnyAtomInstance): void {
  if (!isOverridden(instance)) return
  const original = byEcosystem().get(instance.ecosystem)?.firstByKey.get(instance.template.key)
  if (original && showsExports(original)) return warnOfDroppedExports(instance)

  // The original may get its exports from a function that it calls. Whoever asks expects some.
  if (instance.api !== undefined) return
  Object.defineProperty(instance, 'exports', {
    configurable: true,
    enumerable: false,
    get: () => warnOfDroppedExports(instance),
    set: value => Object.defineProperty(instance, 'exports', { value, writable: true }),
  })
}

function isOverridden({ ecosystem, template }: AnyAtomInstance): boolean {
  return ecosystem.overrides[template.key] === template
}

function warnOfDroppedExports({ ecosystem, template }: AnyAtomInstance): void {
  warnOnce(
    `The override of atom "${template.key}" has no exports, and those of the original are gone with it. Override it with () => api(state).setExports({ … }), or hydrate it to change only its state.`,
    ecosystem,
  )
}

/** Whether the definition is seen to have exports. Running it to find out would defeat an override. */
function showsExports(template: AnyAtomTemplate): boolean {
  const definition = definitionOf(template)
  if (typeof definition === 'function') return /\.(add|set)Exports\(/.test(String(definition))
  return brandOf(definition) === API && (definition as AnyAtomApi).exports !== undefined
}

function definitionOf(template: AnyAtomTemplate): unknown {
  return (template as { definition?: unknown }).definition
}

/** One definition may be evaluated many times, by a function that makes atoms or by a reload. */
function isSameDefinition(ecosystem: Ecosystem, a: unknown, b: unknown): boolean {
  if (typeof a === 'function' || typeof b === 'function')
    return typeof a === typeof b && String(a) === String(b)
  try {
    return Object.is(a, b) || hashParams(ecosystem, [a]) === hashParams(ecosystem, [b])
  } catch {
    // Circular values have no hash.
    return false
  }
}
