import { tagOf } from '../graph/index.js'

// devalue goes by an object's tag, so it would take these for built-in values and lose a part.

type Globals = Record<string, Record<string, unknown> | undefined>

/** What keeps `object` from being read back as it is, if it only looks like a built-in value. */
export function flawOf(object: object): string | undefined {
  const tag = tagOf(object)
  if (tag === 'Object') return undefined

  const { constructor } = object
  const [name, member] = tag.split('.')
  const global = (globalThis as unknown as Globals)[name]
  if (member !== undefined) {
    return constructor === global?.[member] ? undefined : `a ${tag} that is not the global one`
  }

  // The name finds the classes of another realm. Node's `Buffer` is known to arrive as its bytes.
  const isBuiltIn =
    constructor === (global as unknown) || [tag, 'Buffer'].includes(constructor?.name)
  if (!isBuiltIn) return `an instance of ${constructor?.name || `a subclass of ${tag}`}`

  if (!/^(Array|Date|Map|RegExp|Set)$/.test(tag)) return undefined
  // An array lists its indices first.
  const last = Object.keys(object).at(-1)
  const isExtra = last !== undefined && !(tag === 'Array' && /^\d+$/.test(last))
  return isExtra
    ? `${tag === 'Array' ? 'an' : 'a'} ${tag} with the extra property "${last}"`
    : undefined
}
