import { brandOf } from '../store/is.js'
import type { AnyAtomInstance, AnyAtomTemplate } from './types/generics.js'
import type { AnySelectorCache } from './types/getters.js'

// Classes are told apart by these symbols, since `instanceof` fails between copies of the library.

export const API = /* @__PURE__ */ Symbol.for('@@zedux/AtomApi')
export const CACHE = /* @__PURE__ */ Symbol.for('@@zedux/SelectorCache')
export const INSTANCE = /* @__PURE__ */ Symbol.for('@@zedux/AtomInstanceBase')
export const TEMPLATE = /* @__PURE__ */ Symbol.for('@@zedux/AtomTemplateBase')

/** The method by which Node and Deno let an object say how it is logged. */
export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

export const isCache = (value: unknown): value is AnySelectorCache => brandOf(value) === CACHE
export const isInstance = (value: unknown): value is AnyAtomInstance => brandOf(value) === INSTANCE
export const isTemplate = (value: unknown): value is AnyAtomTemplate => brandOf(value) === TEMPLATE
