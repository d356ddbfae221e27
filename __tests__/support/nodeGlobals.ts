import { clearImmediate, setImmediate } from 'node:timers'
import { TextDecoder, TextEncoder } from 'node:util'

// jsdom lacks these, and React's scheduler and server renderers need them.
Object.assign(globalThis, { clearImmediate, setImmediate, TextDecoder, TextEncoder })
