import { holding } from '../graph/flush.js'
import { detailedTypeof } from '../store/detailedTypeof.js'
import { isTemplate } from './brands.js'
import type { Ecosystem } from './Ecosystem.js'
import type { AnyAtomTemplate } from './types/generics.js'

export type Overrides = Record<string, AnyAtomTemplate>

export function assertArray(name: string, value: unknown): asserts value is unknown[] {
  if (!Array.isArray(value)) {
    throw new TypeError(
      `An ecosystem's ${name} must be an array. Received ${detailedTypeof(value)}`,
    )
  }
}

export function toOverrides(templates: readonly AnyAtomTemplate[]): Overrides {
  assertArray('overrides', templates)
  return Object.fromEntries(templates.map(template => [keyOf(template), template]))
}

export function toKeys(overrides: readonly (AnyAtomTemplate | string)[]): string[] {
  assertArray('overrides', overrides)
  return overrides.map(override => (typeof override === 'string' ? override : keyOf(override)))
}

/** Puts `overrides` in force, and destroys the instances whose keys are `affected`. */
export function applyOverrides(
  ecosystem: Ecosystem,
  overrides: Overrides,
  affected: string[],
): void {
  const keys = new Set(affected)
  const outdated = [...ecosystem.instances.byId.values()].filter(({ template }) =>
    keys.has(template.key),
  )

  ecosystem.overrides = overrides
  holding(() => {
    for (const instance of outdated) instance.destroy(true)
  })
}

function keyOf(template: unknown): string {
  if (isTemplate(template)) return template.key
  throw new TypeError(`An override must be an atom template. Received ${detailedTypeof(template)}`)
}
