import { parseHTML } from 'linkedom'

// linkedom does little beyond keeping a tree, so the time measured is React's and the library's.
const { document, window } = parseHTML('<!doctype html><html><body></body></html>')

Object.assign(globalThis, { document, window })
globalThis.navigator ??= { userAgent: '' }
