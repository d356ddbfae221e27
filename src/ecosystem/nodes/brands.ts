// Classes are told apart by these symbols, since `instanceof` fails between copies of the library.

export const API = /* @__PURE__ */ Symbol.for('@@zedux/AtomApi')
export const CACHE = /* @__PURE__ */ Symbol.for('@@zedux/SelectorCache')
export const INSTANCE = /* @__PURE__ */ Symbol.for('@@zedux/AtomInstanceBase')
export const TEMPLATE = /* @__PURE__ */ Symbol.for('@@zedux/AtomTemplateBase')

/** The method by which Node and Deno let an object say how it is logged. */
export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')
