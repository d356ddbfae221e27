// What can be known of an object's hidden state without touching the object: the text of its class.

const NATIVE = /\{\s*\[native code]\s*}\s*$/
/** A use of a private field, but not a call of a private method. */
const PRIVATE_FIELD = /this\.#[\w$]+(?![\w$(])/
const PRIVATE_FIELD_FROM_CONSTRUCTOR = /constructor\s*\([^)]*\)\s*\{[^}]*this\.#[\w$]+\s*=/

/** What a class and its ancestors say about their objects. */
interface Traits {
  readonly isBuiltIn?: boolean
  readonly hasMembers?: boolean
  readonly hasPrivateFields?: boolean
  /** Such a field may be part of what the object is. Any other may be no more than a cache. */
  readonly constructsPrivateFields?: boolean
}

const traitsByPrototype = /* @__PURE__ */ new WeakMap<object, Traits>()

/** The built-in type of an object, such as `'Map'`. Unlike `instanceof`, it works across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

/**
 * Whether an object is made with state that its own enumerable fields do not show: a file, an error,
 * a promise, an instance of a class whose constructor sets a private field.
 */
export function isOpaque(value: object): boolean {
  const traits = traitsOf(Object.getPrototypeOf(value))
  if (traits.constructsPrivateFields) return true
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) return false
  if (traits.isBuiltIn || /^(Blob|File)$/.test(tagOf(value))) return true
  // With methods and no fields, its state is private, or in weak maps, where compilers put that.
  return traits.hasMembers === true && Object.keys(value).length === 0
}

export function hasPrivateFields(value: object): boolean {
  return traitsOf(Object.getPrototypeOf(value)).hasPrivateFields === true
}

function traitsOf(prototype: object | null): Traits {
  const parent: object | null = prototype && Object.getPrototypeOf(prototype)
  if (prototype === null || parent === null) return {}
  let traits = traitsByPrototype.get(prototype)
  if (traits !== undefined) return traits

  const inherited = traitsOf(parent)
  const source = Object.hasOwn(prototype, 'constructor') ? String(prototype.constructor) : ''
  traits = {
    isBuiltIn: inherited.isBuiltIn || NATIVE.test(source),
    hasMembers: inherited.hasMembers || Reflect.ownKeys(prototype).length > 1,
    hasPrivateFields: inherited.hasPrivateFields || PRIVATE_FIELD.test(source),
    constructsPrivateFields:
      inherited.constructsPrivateFields || PRIVATE_FIELD_FROM_CONSTRUCTOR.test(source),
  }
  traitsByPrototype.set(prototype, traits)
  return traits
}
