import { encode, type CustomTypes } from '../codec/codec.js'
import { tagOf } from '../graph/index.js'
import { isPlainObject } from '../store/detailedTypeof.js'
import { awaited, type Steps } from './steps.js'
import type { SchemaIssue, StandardSchema } from './types.js'

type Schema = StandardSchema<unknown>
type Parts = Record<PropertyKey, unknown>

/** Chooses between a part of a saved state and what the schema has made of it, once and twice. */
type Choose = (saved: unknown, once: unknown, twice: unknown) => unknown

/** Stands for the second output, if the schema does not accept its own first. */
const REFUSED = /* @__PURE__ */ Symbol()

/** Returns the schema's output, or throws an error that names the place. */
export function* validated(state: unknown, schema: Schema): Steps<unknown> {
  const verdict = yield* awaited(schema['~standard'].validate(state))
  if (!verdict.issues) return verdict.value

  const [first, ...others] = verdict.issues.map(describeIssue)
  const more = others.length > 0 ? ` (and ${others.length} more)` : ''
  throw new Error(`It does not match the schema: ${first}${more}`, { cause: verdict.issues })
}

/**
 * Checks a state that a store has saved, which is the schema's output already. It gains the schema's
 * defaults and loses the keys that the schema strips, but goes through no transform a second time.
 *
 * Nothing in a schema tells a transform from a repair, such as a fallback for a value that is no longer
 * allowed. A repair changes the type, or changes nothing when it is made again. It is kept, unless the
 * state `isExact`.
 */
export function* revalidated(
  saved: unknown,
  schema: Schema,
  types: CustomTypes | undefined,
  isExact: boolean,
): Steps<unknown> {
  const output = yield* validated(saved, schema)
  const isEqual = (a: unknown, b: unknown): boolean => hasSameText(a, b, types)
  let isChanged = false
  const unchanged = merge(saved, output, REFUSED, (part, once) => {
    isChanged ||= !isEqual(part, once)
    return part
  })
  if (isExact) return withAdditions(saved, unchanged)
  if (!isChanged) return unchanged

  let second: unknown = REFUSED
  try {
    second = yield* validated(output, schema)
  } catch {
    // What it would make of each part stays unknown.
  }

  return merge(saved, output, second, (part, once, twice) => {
    const isRepair = kindOf(part) !== kindOf(once) || (isEqual(once, twice) && !isEqual(part, once))
    return isRepair ? once : part
  })
}

/** Whether `after` has all that `before` has, and differs at most by more keys in its objects. */
export function keepsAll(before: unknown, after: unknown, seen = new Set<unknown>()): boolean {
  if (Object.is(before, after) || before === undefined || seen.has(before)) return true
  const [old, now] = [before, after].map(partsOf)
  if (!old || !now || (!isPlainObject(before) && old.size !== now.size)) return false
  seen.add(before)
  return [...old].every(([key, part]) => keepsAll(part, now.get(key), seen))
}

/** Takes the defaults that `merged` has added, but only from those parts of it that have lost nothing. */
function withAdditions(saved: unknown, merged: unknown): unknown {
  if (keepsAll(saved, merged)) return merged
  if (
    !isPlainObject(saved) ||
    Object.keys(saved as Parts).some(key => !Object.hasOwn(merged as Parts, key))
  )
    return saved
  const parts = Object.entries(merged as Parts)
  return Object.fromEntries(
    parts.map(([key, part]) => [
      key,
      keepsAll((saved as Parts)[key], part) ? part : (saved as Parts)[key],
    ]),
  )
}

/** Goes down the three values together, and copies only what changes. */
function merge(
  saved: unknown,
  once: unknown,
  twice: unknown,
  choose: Choose,
  merged = new Map<unknown, unknown>(),
): unknown {
  if (Object.is(saved, once) || saved === undefined) return once
  const [before, after, again] = [saved, once, twice].map(partsOf)
  const isParallel =
    before &&
    after &&
    kindOf(saved) === kindOf(once) &&
    (isPlainObject(saved) || before.size === after.size)
  if (!isParallel || (saved instanceof Map && [...after.keys()].some(key => !before.has(key))))
    return choose(saved, once, twice)

  // Shared references stay shared, and a cycle ends here.
  if (merged.has(saved)) return merged.get(saved)
  merged.set(saved, saved)
  const parts = [...after].map(([key, part]): [unknown, unknown] => [
    key,
    merge(before.get(key), part, again ? again.get(key) : REFUSED, choose, merged),
  ])
  const isKept =
    parts.length === before.size &&
    parts.every(([key, part]) => before.has(key) && Object.is(before.get(key), part))
  if (isKept) return saved

  const copy = Array.isArray(saved)
    ? parts.map(([, part]) => part)
    : saved instanceof Map
      ? new Map(parts)
      : Object.fromEntries(parts)
  merged.set(saved, copy)
  return copy
}

function partsOf(value: unknown): ReadonlyMap<unknown, unknown> | undefined {
  if (value instanceof Map) return value
  if (Array.isArray(value)) return new Map(value.entries())
  return isPlainObject(value) ? new Map(Object.entries(value as Parts)) : undefined
}

function kindOf(value: unknown): unknown {
  return typeof value === 'object' && value !== null
    ? tagOf(value)
    : value === null
      ? null
      : typeof value
}

function hasSameText(a: unknown, b: unknown, types: CustomTypes | undefined): boolean {
  try {
    return Object.is(a, b) || encode(a, { types }) === encode(b, { types })
  } catch {
    return false
  }
}

function describeIssue({ message, path = [] }: SchemaIssue): string {
  const keys = path.map(part => String(typeof part === 'object' ? part.key : part))
  return `${['state', ...keys].join('.')}: ${message}`
}
