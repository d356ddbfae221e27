declare const process: { env: { NODE_ENV?: string } }

/**
 * Guards checks and text that only a developer needs. Write it first in the condition of an `if`, or as
 * `${DEV ? … : ''}`. The build adds an inline test of `process.env.NODE_ENV` there, so that a bundler
 * drops what it guards.
 */
export const DEV: boolean = /* @__PURE__ */ isDevelopment()

/** The `typeof` that each option of a config has, such as `'array or function'`, or else `'any'`. */
export type ConfigShape = Readonly<Record<string, string>>

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Logs `message`, unless it has been logged for this `owner` before. */
export function warnOnce(message: string, owner: object = warned): void {
  const messages = warned.get(owner) ?? new Set()
  if (messages.has(message)) return
  warned.set(owner, messages.add(message))
  console.warn(message)
}

/** Warns of each part of a config that would be ignored or misread. */
export function checkConfig(subject: string, config: unknown, shape: ConfigShape): void {
  if (config == null) return
  const options = Object.keys(shape).join(', ')
  if (kindOf(config) !== 'object') {
    return warnOnce(
      `${subject} takes an object of options (${options}). Received ${kindOf(config)}.`,
    )
  }

  for (const [name, value] of Object.entries(config)) {
    if (value == null) continue
    if (!Object.hasOwn(shape, name)) {
      warnOnce(`${subject} has no option "${name}", so it is ignored. The options are ${options}.`)
    } else if (shape[name] !== 'any' && !shape[name].split(' or ').includes(kindOf(value))) {
      warnOnce(`${subject} needs the type ${shape[name]} for "${name}". Received ${kindOf(value)}.`)
    }
  }
}

function kindOf(value: unknown): string {
  return Array.isArray(value) ? 'array' : typeof value
}

function isDevelopment(): boolean {
  // Bundlers replace this expression without defining `process`, so `typeof` cannot guard it.
  try {
    return process.env.NODE_ENV !== 'production'
  } catch {
    return false
  }
}
