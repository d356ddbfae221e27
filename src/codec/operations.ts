import { defaultStringifyOperations, type ParseOptions, type StringifyOptions } from 'devalue'
import { flawOf } from './lookalikes.js'

// devalue refuses a `__proto__` key, so it travels as `~__proto__`, and that as `~~__proto__`.
const PROTO = /^~*__proto__$/

function escapeKey(key: string): string {
  return PROTO.test(key) ? `~${key}` : key
}

function unescapeKey(key: string | number): string | number {
  return typeof key === 'string' && PROTO.test(key) ? key.slice(1) : key
}

/** Gives the keys in a path that devalue reports as the user wrote them. */
export function unescapePath(path: string): string {
  return path.replace(/\["~(~*__proto__)"]/g, '["$1"]')
}

/** Where writing departs from devalue's own. */
export const writing: StringifyOptions = {
  operations: {
    get: (object, key) => object[unescapeKey(key)],

    // With the tag of an object literal, devalue refuses it as a class instance, and says where.
    tagOf: object => (flawOf(object) ? 'Object' : defaultStringifyOperations.tagOf(object)),

    shapeOf(object) {
      const shape = defaultStringifyOperations.shapeOf(object)
      return 'keys' in shape ? { kind: shape.kind, keys: shape.keys.map(escapeKey) } : shape
    },

    // The rest of a view's buffer may be a pool that holds another request's bytes.
    viewInfo(view) {
      const info = defaultStringifyOperations.viewInfo(view)
      const { buffer, byteLength, byteOffset } = info
      if (byteLength === info.bufferByteLength) return info

      const part = buffer.slice(byteOffset, byteOffset + byteLength)
      return { ...info, buffer: part, bufferByteLength: byteLength, byteOffset: 0 }
    },
  },
}

/** Where reading departs from devalue's own. */
export const reading: ParseOptions = {
  operations: {
    set(object, escaped, value) {
      const key = unescapeKey(escaped)
      if (key !== '__proto__') object[key] = value
      else Object.defineProperty(object, key, { ...DATA_PROPERTY, value })
    },
  },
}

const DATA_PROPERTY = { configurable: true, enumerable: true, writable: true }
