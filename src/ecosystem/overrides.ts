import { holding } from '../graph/flush.js'
import { detailedTypeof } from '../store/detailedTypeof.js'
import { isTemplate } from './brands.js'
import type { Ecosystem } from './Ecosystem.js'
import type { KeyedNode } from './KeyedNode.js'
import { dependentsFirst } from './order.js'
import type { AnyAtomTemplate } from './types/generics.js'

/** Any function atom. */
export type AtomFunction = (...args: never) => unknown

/** One function atom in place of another. */
export type FunctionOverride = {
  readonly real: AtomFunction
  readonly fake: AtomFunction
}

/** A template, or what `override` of `ionium/functions` returns. */
export type Override = AnyAtomTemplate | FunctionOverride

/** What is overridden: a keyed atom's key, or a function atom. */
export type OverrideKey = string | AtomFunction

/** What an ecosystem knows of its function atoms, which an app may not ship at all. */
export interface FunctionAtomTable {
  readonly mounted: ReadonlySet<KeyedNode>
  /** Takes the instances of `atom` out of the table, and returns them for the caller to destroy. */
  remove(atom: AtomFunction): KeyedNode[]
  /** Likewise, for a wipe. */
  removeAll(isFinal: boolean): KeyedNode[]
  /** Makes the instances that are not mounted let go of what has been destroyed. */
  dropDestroyed(): void
}

export function assertArray(name: string, value: unknown): void {
  if (Array.isArray(value)) return
  throw new TypeError(`An ecosystem's ${name} must be an array. Received ${detailedTypeof(value)}`)
}

/** Removes some overrides and adds others, and destroys the instances of all their atoms. */
export function changeOverrides(
  ecosystem: Ecosystem,
  removed: readonly (Override | OverrideKey)[],
  added: readonly Override[],
): void {
  assertArray('overrides', removed)
  assertArray('overrides', added)
  const keys = new Set([
    ...removed.map(entry => (typeof entry === 'object' ? keyOf(entry) : entry)),
    ...added.map(keyOf),
  ])

  const templates = Object.values(ecosystem.overrides).filter(({ key }) => !keys.has(key))
  for (const key of keys) ecosystem.functionOverrides.delete(key as AtomFunction)
  for (const entry of added) {
    if (isTemplate(entry)) templates.push(entry)
    else ecosystem.functionOverrides.set(entry.real, entry.fake)
  }
  ecosystem.overrides = Object.fromEntries(templates.map(template => [template.key, template]))

  const { functions, instances } = ecosystem
  const replaced = [
    ...[...instances.byId.values()].filter(({ template }) => keys.has(template.key)),
    ...[...keys].flatMap(key => (typeof key === 'function' && functions?.remove(key)) || []),
  ]
  holding(() => {
    for (const node of dependentsFirst(replaced)) node.end(true)
    functions?.dropDestroyed()
  })
}

function keyOf(entry: Override): OverrideKey {
  if (isTemplate(entry)) return entry.key
  if (typeof entry?.real === 'function') return entry.real
  throw new TypeError(
    `An override must be an atom template, or come from override(). Received ${detailedTypeof(entry)}`,
  )
}
