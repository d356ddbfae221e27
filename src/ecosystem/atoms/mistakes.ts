import { checkConfig, shared, warnOnce } from '../../graph/index.js'
import { isRecord } from '../../store/detailedTypeof.js'
import { brandOf } from '../../store/is.js'
import { API, Feature } from '../nodes/index.js'
import type { AnyAtomApi, AnyAtomInstance, AnyAtomTemplate } from './generics.js'

// Development checks for templates that would otherwise go wrong in silence.

/** What one ecosystem has seen since its last wipe. */
export const sightings = /* @__PURE__ */ new Feature('sightings', () => ({
  firstByKey: new Map<string, AnyAtomTemplate>(),
  /** The templates that need no second look. */
  checked: new WeakSet<AnyAtomTemplate>(),
}))

/** How far two initial values are compared. They may be circular. */
const MAX_DEPTH = 4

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
  const { container, template } = instance
  const { checked, firstByKey } = sightings.of(container)

  if (isOverridden(instance)) allowTwin(template)
  // A plugin that replaces templates, as `hotReload` does, means there to be several for one key.
  if (checked.has(passed) || twins().has(passed) || container.monitor?.resolvesTemplates()) return
  checked.add(passed)

  const first = firstByKey.get(passed.key)
  if (first === undefined) firstByKey.set(passed.key, passed)
  else if (!isSameDefinition(definitionOf(first), definitionOf(passed))) {
    warnOnce(
      `Two different atoms have the key "${passed.key}", so they share their instances and overrides. Give each its own key. If a module was reloaded, register hotReload() from ionium/devtools.`,
      container,
    )
  }
}

/** The first evaluation of `instance` has given it no exports. */
export function checkExports(instance: AnyAtomInstance): void {
  if (!isOverridden(instance)) return
  const original = sightings.find(instance.container)?.firstByKey.get(instance.template.key)
  if (original && showsExports(original)) return warnOfDroppedExports(instance)

  // The original may get its exports from a function that it calls. Whoever asks expects some.
  if (instance.api !== undefined || (original && typeof definitionOf(original) !== 'function'))
    return
  Object.defineProperty(instance, 'exports', {
    configurable: true,
    enumerable: false,
    get: () => warnOfDroppedExports(instance),
    set: value => Object.defineProperty(instance, 'exports', { value, writable: true }),
  })
}

function isOverridden({ container, template }: AnyAtomInstance): boolean {
  return container.settings.overrides[template.key] === template
}

function warnOfDroppedExports({ container, template }: AnyAtomInstance): void {
  warnOnce(
    `The override of atom "${template.key}" has no exports, and does not inherit the original's. Override it with () => api(state).setExports({ … }), or hydrate it to change only its state.`,
    container,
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
function isSameDefinition(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b) || depth > MAX_DEPTH) return true
  if (typeof a !== typeof b) return false
  if (typeof a === 'function' || typeof a === 'symbol') return String(a) === String(b)
  if (typeof a !== 'object' || a === null || b === null) return false

  const isPlain = (value: unknown): boolean => isRecord(value) || Array.isArray(value)
  const classOf = (value: unknown): unknown => Object.getPrototypeOf(value)?.constructor?.name
  if (!isPlain(a) || !isPlain(b)) return classOf(a) === classOf(b)

  const [left, right] = [Object.entries(a), Object.entries(b as object)]
  return (
    left.length === right.length &&
    left.every(
      ([key, value], at) =>
        key === right[at][0] && isSameDefinition(value, right[at][1], depth + 1),
    )
  )
}
