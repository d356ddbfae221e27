import { isOpaque } from '../../graph/index.js'
import { classOf, contentsOf, firstKeys, type Contents } from './contents.js'
import { hasText, leafText, preview } from './preview.js'
import { clip } from './words.js'

/** Stands for the side of a difference that has no such key. */
export const ABSENT = /* @__PURE__ */ Symbol('absent')

/** One place at which two values differ. */
export interface Difference {
  readonly after: unknown
  readonly before: unknown
  /** Such as `.items[2]`, and empty for the values themselves. */
  readonly path: string
}

/** Whether two values have the same contents. Functions are compared by their source text. */
export function isAlike(a: unknown, b: unknown): boolean {
  return differences(a, b).next().done === true
}

/** Finds the differences one at a time, so the caller decides how much work is done. */
export function* differences(before: unknown, after: unknown): Generator<Difference, void> {
  const compared = new Map<unknown, Set<unknown>>()
  const stack: Iterator<Difference>[] = [[{ after, before, path: '' }].values()]

  while (stack.length > 0) {
    const next = stack[stack.length - 1].next()
    if (next.done) {
      stack.pop()
      continue
    }

    const { after, before, path } = next.value
    if (Object.is(before, after) || compared.get(before)?.has(after)) continue
    const [old, now] = [comparable(before), comparable(after)]
    if (old && now && classOf(before as object) === classOf(after as object)) {
      compared.set(before, (compared.get(before) ?? new Set()).add(after))
      stack.push(pairs(old, now, path))
    } else if (!isSameLeaf(before, after)) {
      yield next.value
    }
  }
}

function* pairs(old: Contents, now: Contents, path: string): Generator<Difference, void> {
  for (const key of old.keys()) {
    const [before, after] = [old.get(key), now.has(key) ? now.get(key) : ABSENT]
    if (!Object.is(before, after)) yield { after, before, path: path + stepTo(key, old) }
  }
  for (const key of now.keys()) {
    if (!old.has(key)) yield { after: now.get(key), before: ABSENT, path: path + stepTo(key, now) }
  }
}

/** A copy of a collection has other objects as its keys, so those are matched by position. */
function comparable(value: unknown): Contents | undefined {
  const contents = contentsOf(value)
  if (contents?.kind === 'record' && isOpaque(value as object)) return undefined
  const isKeyedByObjects = contents && typeof firstKeys(contents, 1)[0] === 'object'
  return isKeyedByObjects ? contentsOf([...(value as Iterable<unknown>)]) : contents
}

function stepTo(key: unknown, { kind }: Contents): string {
  if (kind === 'record') return `.${clip(String(key), 40)}`
  return kind === 'set' ? '' : `[${preview(key, 40)}]`
}

function isSameLeaf(a: unknown, b: unknown): boolean {
  if (typeof a === 'function' && typeof b === 'function') return String(a) === String(b)
  return hasText(a) && hasText(b) && leafText(a) === leafText(b)
}
