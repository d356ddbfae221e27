/* eslint-disable @typescript-eslint/no-explicit-any -- The defaults must fit every class. */

/** Teaches the codec one of your classes. */
export interface CustomType<Value = any, Data = any> {
  /** Whether `value` is one of them. It is asked about objects only. */
  is: (value: object) => boolean
  /** Returns what travels in its place, which may be anything that can travel. */
  encode: (value: Value) => Data
  /** Makes the value again. */
  decode: (data: Data) => Value
}

/** Your classes, by a name that goes into the text and so must not change. */
export type CustomTypes = Readonly<Record<string, CustomType>>

type Converters = Record<string, (value: any) => unknown>

/** @internal Starts the tag of a custom type, so that no name collides with a built-in one. */
export const CUSTOM = '@'

/** @internal What devalue tries on each value, in order. The first truthy result replaces it. */
export function reducersFor(types: CustomTypes): Converters {
  const custom = Object.entries(types).map(([name, type]) => [
    tagOf(name),
    // The array keeps falsy data from reading as "not mine".
    (value: unknown) => isObject(value) && type.is(value) && [type.encode(value)],
  ])
  return { ...Object.fromEntries(custom), Error: reduceError }
}

/** @internal Reverses `reducersFor`. */
export function reviversFor(types: CustomTypes): Converters {
  const custom = Object.entries(types).map(([name, type]) => [
    tagOf(name),
    ([data]: unknown[]) => type.decode(data),
  ])
  return { ...Object.fromEntries(custom), Error: reviveError }
}

/** devalue writes tags as they are, so one must hold no quote and no `<`. */
function tagOf(name: string): string {
  return CUSTOM + encodeURIComponent(name)
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** A stack, a cause or an extra field may tell a browser about the server. */
function reduceError(value: unknown): false | string[] {
  if (!isObject(value)) return false
  // The tag finds the errors of another realm.
  if (!(value instanceof Error) && {}.toString.call(value) !== '[object Error]') return false

  const { name, message } = value as Error
  return [String(name), String(message)]
}

function reviveError([name, message]: unknown[]): Error {
  return Object.defineProperty(new Error(String(message)), 'name', {
    configurable: true,
    value: String(name),
    writable: true,
  })
}
