import { DevalueError, stringify, unflatten } from 'devalue'
import { checkLength, checkNesting, Refusal, TOO_DEEP } from './limits.js'
import { flawOf } from './lookalikes.js'
import { messageOf } from './messageOf.js'
import { reading, unescapePath, writing } from './operations.js'
import { CUSTOM, reducersFor, reviversFor, type CustomTypes } from './types.js'

export type { CustomType, CustomTypes } from './types.js'

/** Room for what a snapshot or a stored record puts around the text. */
const ENVELOPE_LENGTH = 100

/** The options of `encode` and `decode`. */
export interface CodecOptions {
  /** What errors call the value, such as `atom "cart"`. */
  subject?: string
  /** Classes to carry, beside the built-in ones. */
  types?: CustomTypes
}

/** Turns a value into JSON text that is safe inside a `<script>` element. */
export function encode(
  value: unknown,
  { subject = 'the value', types = {} }: CodecOptions = {},
): string {
  try {
    const text = stringify(value, reducersFor(types), writing)
    checkLength(text, ENVELOPE_LENGTH)
    checkNesting(JSON.parse(text))
    return text
  } catch (cause) {
    throw new Error(`Cannot serialize ${subject}: ${whyUnwritable(cause)}`, { cause })
  }
}

/** Reverses `encode`. It evaluates no code, and returns the whole value or throws. */
export function decode(text: string, options?: CodecOptions): unknown {
  return revive(parseJson(text, options), options)
}

/** The first half of `decode`, for JSON that has encoded text somewhere inside it. */
export function parseJson(text: string, { subject = 'the text' }: CodecOptions = {}): unknown {
  try {
    if (typeof text !== 'string') throw new Refusal(`it must be a string. Received ${typeof text}.`)
    checkLength(text)
    // This takes off a byte-order mark too.
    return JSON.parse(text.trim())
  } catch (cause) {
    throw unreadable(subject, cause)
  }
}

/** The second half of `decode`. `table` is encoded text, parsed as JSON. */
export function revive(
  table: unknown,
  { subject = 'the text', types = {} }: CodecOptions = {},
): unknown {
  try {
    checkNesting(table)
    return unflatten(table as unknown[], reviversFor(types), reading)
  } catch (cause) {
    throw unreadable(subject, cause)
  }
}

function unreadable(subject: string, cause: unknown): Error {
  const reason = cause instanceof Refusal ? cause.message : whyUnreadable(messageOf(cause))
  return new Error(`Cannot read ${subject}: ${reason}`, { cause })
}

function whyUnreadable(message: string): string {
  const [, name] = message.split(`Unknown type ${CUSTOM}`)
  if (name)
    return `it holds the custom type "${name}". Pass the \`types\` that it was written with.`
  return `it is damaged or cut short (${message}).`
}

function whyUnwritable(error: unknown): string {
  if (error instanceof DevalueError) {
    const place = error.path ? `state${unescapePath(error.path)}` : 'the state'
    return `${place} is ${describe(error.value)}. Leave it out, or convert it with \`types\`.`
  }
  const message = messageOf(error)
  // Far past the limit, devalue runs out of stack before the limit can be checked.
  return /call stack|too much recursion/.test(message) ? TOO_DEEP : message
}

function describe(value: unknown): string {
  if (typeof value !== 'object' || value === null) return `a ${typeof value}`
  if ('then' in value && typeof value.then === 'function') return 'a promise'

  const flaw = flawOf(value)
  if (flaw !== undefined) return flaw
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name
  return name && name !== 'Object' ? `an instance of ${name}` : 'an object with symbol keys'
}
