import { deferFlush } from '../../graph/index.js'
import { detailedTypeof } from '../../store/detailedTypeof.js'
import { brandOf } from '../../store/is.js'
import {
  Feature,
  TEMPLATE,
  type AtomFunction,
  type Container,
  type KeyedNode,
} from '../nodes/index.js'
import { destroyTogether } from './wipe.js'

/** One function atom in place of another. */
export type FunctionOverride = {
  readonly real: AtomFunction
  readonly fake: AtomFunction
}

/** What is overridden: a keyed atom's key, or a function atom. */
export type OverrideKey = string | AtomFunction

/** All that an override needs of a template. */
type Keyed = { readonly key: string; readonly boundFrom?: readonly string[] }

type Entry = Keyed | FunctionOverride

/** @internal What runs in place of each function atom. Those of keyed atoms are in the ecosystem's settings. */
export const functionOverrides = /* @__PURE__ */ new Feature(
  'functionOverrides',
  () => new Map<AtomFunction, AtomFunction>(),
)

/** Whether `key` is that of `template`, or of a template that this was bound or adopted from. */
export function hasKey(template: Keyed, key: unknown): boolean {
  return template.key === key || !!template.boundFrom?.includes(key as string)
}

export function assertArray(name: string, value: unknown): void {
  if (Array.isArray(value)) return
  throw new TypeError(`An ecosystem's ${name} must be an array. Received ${detailedTypeof(value)}`)
}

/** @internal What runs in place of `template`, which may be that itself. */
export function overrideOf<Template extends Keyed>(
  { settings: { overrides } }: Container,
  template: Template,
): Template {
  // With no override the key is never used as a property's name, which costs a search of all names.
  for (const _ in overrides) {
    return Object.hasOwn(overrides, template.key) ? (overrides[template.key] as Template) : template
  }
  return template
}

/** @internal */
export function overriddenKeys(container: Container): OverrideKey[] {
  const functions = functionOverrides.find(container)?.keys() ?? []
  return [...Object.keys(container.settings.overrides), ...functions]
}

/** @internal Removes some overrides and adds others, and destroys the instances of all their atoms. */
export function changeOverrides(
  container: Container,
  removed: readonly (Entry | OverrideKey)[],
  added: readonly Entry[],
): void {
  assertArray('overrides', removed)
  assertArray('overrides', added)
  const { functions, instances, settings } = container
  const keys = new Set([
    ...removed.map(entry => (typeof entry === 'object' ? keyOf(entry) : entry)),
    ...added.map(keyOf),
  ])

  const templates = Object.values(settings.overrides).filter(({ key }) => !keys.has(key))
  const replaced = [...instances.byId.values()].filter(instance => {
    const { boundFrom = [], key } = (instance as KeyedNode & { template: Keyed }).template
    return keys.has(key) || boundFrom.some(each => keys.has(each))
  })
  for (const key of keys) {
    if (typeof key !== 'function') continue
    functionOverrides.of(container).delete(key)
    for (const instance of functions?.remove(key) ?? []) replaced.push(instance)
  }
  for (const entry of added) {
    if (isKeyedEntry(entry)) templates.push(entry)
    else functionOverrides.of(container).set(entry.real, entry.fake)
  }
  settings.overrides = Object.fromEntries(templates.map(template => [template.key, template]))

  deferFlush(() => {
    destroyTogether(container, replaced)
    functions?.dropDestroyed()
  })
}

function isKeyedEntry(entry: Entry): entry is Keyed {
  return brandOf(entry) === TEMPLATE
}

function keyOf(entry: Entry): OverrideKey {
  if (isKeyedEntry(entry)) return entry.key
  if (typeof entry?.real === 'function') return entry.real
  throw new TypeError(
    `An override must be an atom template, or come from override(). Received ${detailedTypeof(entry)}`,
  )
}
