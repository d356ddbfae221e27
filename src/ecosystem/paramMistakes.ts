import { warnOnce } from '../graph/development.js'
import { isRecord } from '../store/detailedTypeof.js'
import { hashParams } from './hashParams.js'
import type { KeyedNode } from './KeyedNode.js'

// Development checks for params that stand for something other than their id says.

/** Has each later run of `node` check that the objects among its params still give the same hash. */
export function guardParams(node: KeyedNode): void {
  const { args, ecosystem, id } = node
  if (!args.some(arg => typeof arg === 'object' && arg !== null)) return
  const original = hashOrNone(node)

  node.checkParams = () => {
    if (node.ranBeforeAt === 0 || hashOrNone(node) === original) return
    warnOnce(
      `The params of "${id}" have been mutated since it was made, so its state no longer fits its id. Pass a new object for each change.`,
      ecosystem,
    )
  }
}

/** Warns if `given` has led to `node` only because all functions and symbols hash alike. */
export function checkSameParams(
  { args, ecosystem, id }: KeyedNode,
  given: readonly unknown[],
): void {
  if (!hasOtherFunction(args, given)) return
  warnOnce(
    `"${id}" was asked for with another function or symbol in its params than it was made with, and goes on using the first. Pass data instead, or set the ecosystem's complexParams.`,
    ecosystem,
  )
}

/** The two have one hash, so what is walked here has no cycle. */
function hasOtherFunction(a: unknown, b: unknown): boolean {
  if (a === b) return false
  if ([a, b].some(value => typeof value === 'function' || typeof value === 'symbol')) return true
  if (!isWalkable(a) || !isWalkable(b)) return false
  return Object.keys({ ...a, ...b }).some(key => hasOtherFunction(a[key], b[key]))
}

function isWalkable(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (isRecord(value) && !('toJSON' in value))
}

/** A template with ids of its own may take params that have no hash. */
function hashOrNone({ args, ecosystem }: KeyedNode): string | undefined {
  try {
    return hashParams(ecosystem, args)
  } catch {
    return undefined
  }
}
