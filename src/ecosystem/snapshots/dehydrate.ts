import { checkConfig } from '../../graph/index.js'
import type { AnyAtomInstance, AnyAtomTemplate, AtomStateType } from '../atoms/index.js'
import { hasKey } from '../lifetime/index.js'
import { containsText } from '../nodes/index.js'

/** States by instance id. */
export type Snapshot = Record<string, AtomStateType<AnyAtomInstance>>

/** Which instances `ecosystem.dehydrate` takes. Exclusion wins. */
export interface DehydrateOptions {
  /** Templates, or parts of ids, to leave out. */
  exclude?: (AnyAtomTemplate | string)[]
  excludeFlags?: string[]
  /** Templates, or parts of ids. With this or `includeFlags`, only what matches one is taken. */
  include?: (AnyAtomTemplate | string)[]
  includeFlags?: string[]
  /** Whether states go through their templates' `dehydrate`. Default: `true`. */
  transform?: boolean
}

/** Whether `instance` has the template's key, or has the text in its id. */
export function matches(instance: AnyAtomInstance, filter: AnyAtomTemplate | string): boolean {
  if (typeof filter === 'string') return containsText(instance.id, filter)
  return hasKey(instance.template, filter.key)
}

export function checkDehydrateOptions(options: DehydrateOptions): void {
  checkConfig('dehydrate', options, {
    exclude: 'array',
    excludeFlags: 'array',
    include: 'array',
    includeFlags: 'array',
    transform: 'boolean',
  })
}

export function dehydrate(
  instances: AnyAtomInstance[],
  { exclude, excludeFlags, include, includeFlags, transform = true }: DehydrateOptions,
): Snapshot {
  const taken = instances.filter(
    instance =>
      !instance.extras?.isLocal?.() &&
      !isListed(instance, exclude, excludeFlags) &&
      (!(include || includeFlags) || isListed(instance, include, includeFlags)),
  )

  const entries = taken.flatMap((instance): [string, unknown][] => {
    const { id, template } = instance
    const state: unknown = instance.getState()
    if (!transform || !template.dehydrate) return [[id, state]]
    // An atom keeps itself out of snapshots by dehydrating to `undefined`.
    const value: unknown = template.dehydrate(state)
    return value === undefined ? [] : [[id, value]]
  })
  return Object.fromEntries(entries)
}

function isListed(
  instance: AnyAtomInstance,
  filters: (AnyAtomTemplate | string)[] = [],
  flags: string[] = [],
): boolean {
  return (
    filters.some(filter => matches(instance, filter)) ||
    flags.some(flag => instance.template.flags?.includes(flag))
  )
}
