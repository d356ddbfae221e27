/** Finds a use of a private field, but not a call of a private method, in the text of a class. */
const PRIVATE_FIELD = /this\.#[\w$]+(?![\w$(])/
const NATIVE = /\{\s*\[native code]\s*}\s*$/

/** What a prototype says about its objects. */
type Verdict = 'hidesState' | 'hasMembers' | 'isBare'

const verdicts = /* @__PURE__ */ new WeakMap<object, Verdict>()

/** The built-in type of an object, such as `'Map'`. Unlike `instanceof`, it works across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

/**
 * Whether an object may have state that its own enumerable fields do not show, so that two with the
 * same fields can differ: a file, an error, a promise, an instance of a class with private fields.
 */
export function isOpaque(value: object): boolean {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) return false

  const verdict = judge(Object.getPrototypeOf(value))
  if (verdict !== 'hasMembers') return verdict === 'hidesState'
  // With methods and no fields, its state is under symbols or in weak maps, where compilers put it.
  return Object.keys(value).length === 0 || /^(Blob|File)$/.test(tagOf(value))
}

function judge(prototype: object | null): Verdict {
  const parent: object | null = prototype && Object.getPrototypeOf(prototype)
  if (parent === null) return 'isBare'
  let verdict = verdicts.get(prototype!)
  if (verdict !== undefined) return verdict

  const source = Object.hasOwn(prototype!, 'constructor') ? String(prototype!.constructor) : ''
  verdict = judge(parent)
  if (PRIVATE_FIELD.test(source) || NATIVE.test(source)) verdict = 'hidesState'
  else if (verdict === 'isBare' && Reflect.ownKeys(prototype!).length > 1) verdict = 'hasMembers'
  verdicts.set(prototype!, verdict)
  return verdict
}
