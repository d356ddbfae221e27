import { runtime } from './runtime.js'

// One counter orders every run, change and new link.

export function now(): number {
  return runtime.clock
}

/** Returns a time that is later than all before it. */
export function tick(): number {
  return ++runtime.clock
}

export function lastWriteAt(): number {
  return runtime.wroteAt
}
