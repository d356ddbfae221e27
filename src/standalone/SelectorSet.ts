import { toAtom, type ReadonlyAtom } from './atom.js'
import { ComputedNode, type StandaloneNode } from './nodes.js'

/** Derives a value from the context, and from the values of the other selectors. */
export type Selector<Context> = (context: Context, siblings: object) => unknown

/** Goes by its selector's name in the error for a cycle. */
class SelectorNode extends ComputedNode<unknown> {
  constructor(
    private readonly name: string,
    derive: () => unknown,
  ) {
    super(derive)
  }

  override get id(): string {
    return this.name
  }
}

/** The named selectors of one store. */
export class SelectorSet<Context> {
  readonly atoms: Record<string, ReadonlyAtom<unknown>> = {}
  /** A getter for each selector's value. */
  private readonly siblings: object = Object.create(null)

  constructor(private readonly context: StandaloneNode<Context>) {}

  addFunctions(selectors: Record<string, Selector<Context>>): void {
    this.add(Object.keys(selectors), name => {
      const selector = selectors[name]
      if (typeof selector === 'function') return () => selector(this.context.get(), this.siblings)
      throw new TypeError(`The selector "${name}" must be a function of the context.`)
    })
  }

  addGetters(getters: object): void {
    const self: object = Object.create(this.siblings, {
      context: { get: () => this.context.get() },
    })

    this.add(Object.keys(getters), name => {
      if (name === 'context') throw new Error('"context" names the context. Rename that getter.')
      const { get } = Object.getOwnPropertyDescriptor(getters, name)!
      if (get !== undefined) return get.bind(self)
      throw new TypeError(`withComputed takes getters. Write "${name}" as get ${name}() { … }.`)
    })
  }

  /** Adds all of them or, if one is refused, none. */
  private add(names: string[], toDerive: (name: string) => () => unknown): void {
    const nodes = names.map(name => {
      if (name in this.siblings) {
        throw new Error(`The selector "${name}" is defined twice. Rename one of them.`)
      }
      return new SelectorNode(name, toDerive(name))
    })

    for (const node of nodes) {
      const atom = toAtom(node)
      Object.defineProperty(this.atoms, node.id, { enumerable: true, value: atom })
      Object.defineProperty(this.siblings, node.id, { enumerable: true, get: atom.get })
    }
  }
}
