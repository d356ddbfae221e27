declare const process: { env: { NODE_ENV?: string } }

const warned = /* @__PURE__ */ new Set<string>()

/** Logs `message` the first time that it comes up, and only in development. */
export function warnOnce(message: string): void {
  if (warned.has(message) || !isDevelopment()) return
  warned.add(message)
  console.warn(message)
}

function isDevelopment(): boolean {
  // Bundlers replace this expression without defining `process`, so `typeof` cannot guard it.
  try {
    return process.env.NODE_ENV !== 'production'
  } catch {
    return false
  }
}
