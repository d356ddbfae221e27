import { api, atom, Ecosystem, injectEffect, injectSelf, injectStore, ion } from 'ionium'
import type { AtomGetters } from 'ionium'
import * as functions from 'ionium/functions'
import * as standalone from 'ionium/standalone'
import { Life, type Model } from './Model.js'
import { familyOf, isKeyed, isStandalone, type Node } from './program.js'
import type { Read, Referee } from './Referee.js'

/** A program's nodes, declared through the public API. */
export class World {
  readonly ecosystem = new Ecosystem()
  readonly store = functions.storeOf(this.ecosystem)
  private readonly declared = new Map<string, any>()

  constructor(
    private readonly model: Model,
    private readonly referee: Referee,
  ) {}

  /** The template, selector, function or standalone object behind `node`. */
  declarationOf(node: Node): any {
    const family = familyOf(node)
    if (!this.declared.has(family)) this.declared.set(family, this.declare(node))
    return this.declared.get(family)
  }

  paramsOf({ isMember, name }: Node): string[] {
    return isMember ? [name] : []
  }

  overrideOf(node: Node): any {
    const real = this.declarationOf(node)
    if (node.kind !== 'function') return real.override(this.factory(node, true))
    return functions.override<(name?: string) => number>(real, this.functionAtom(node, true))
  }

  /** Finds or creates the instance or the cache of an eager node. */
  lookUp(node: Node): any {
    const { ecosystem } = this
    const [declaration, params] = [this.declarationOf(node), this.paramsOf(node)]
    try {
      return isKeyed(node)
        ? ecosystem.getInstance(declaration, params)
        : ecosystem.selectors.getCache(declaration, params)
    } finally {
      const life = this.model.lifeOf(node)
      if (life?.entry !== undefined) this.referee.resolveHydration(life)
    }
  }

  readonly readFromOutside: Read = node =>
    node.kind === 'function'
      ? this.store.read(this.declarationOf(node), ...this.paramsOf(node))
      : this.readWith(this.ecosystem)(node, false)

  private readonly readLazily: Read = node => {
    const declaration = this.declarationOf(node)
    if (node.kind === 'events') return declaration.get().context.value
    if (isStandalone(node)) return declaration.get()
    return functions.read(declaration, ...this.paramsOf(node))
  }

  private readWith(getters: Omit<AtomGetters, 'ecosystem'>): Read {
    return (node, isStatic) => {
      const [declaration, params] = [this.declarationOf(node), this.paramsOf(node)]
      if (node.kind === 'selector') return getters.select(declaration, ...params) as number
      if (!isKeyed(node)) return this.readLazily(node, false)
      if (!isStatic)
        return node.isMember ? getters.get(declaration, params) : getters.get(declaration)
      getters.getInstance(declaration, params)
      return 0
    }
  }

  private declare(node: Node): unknown {
    const { model, referee } = this
    switch (node.kind) {
      case 'value':
        return standalone.atom(0)
      case 'events':
        return standalone.createStore({
          context: { value: 0 },
          on: {
            set: (context, { value }: { value: number }) =>
              value === context.value ? context : { value },
          },
        })
      case 'computed':
        return standalone.atom(() =>
          referee.evaluate(model.lifeOf(node)!, 0, false, this.readLazily),
        )
      case 'selector':
        return this.selector(node)
      case 'function':
        return this.functionAtom(node, false)
      default: {
        const define: any = node.kind === 'ion' || node.kind === 'local' ? ion : atom
        return define(familyOf(node), this.factory(node, false), { ttl: node.ttl })
      }
    }
  }

  private factory({ kind, name: onlyName }: Node, isFake: boolean) {
    const { model, referee } = this
    const body = (getters: AtomGetters | undefined, name = onlyName) => {
      const node = model.nodes.get(name)!
      const life = referee.enter(node, injectSelf())
      const local = kind === 'local' ? injectStore(0) : undefined
      life.setOwn = local && (value => local.setState(value))

      const value = referee.evaluate(life, local?.getState() ?? 0, isFake, this.readWith(getters!))
      if (node.hasEffects) injectEffect(referee.effect(life, 'injectEffect', value), [value])
      if (kind === 'store') return injectStore(value, { subscribe: !node.isMember })
      return local ? api(value) : value
    }
    return kind === 'ion' || kind === 'local' ? body : (name?: string) => body(undefined, name)
  }

  private selector({ name: onlyName }: Node) {
    const { ecosystem, model, referee } = this
    const selector = (getters: AtomGetters, name = onlyName): number => {
      const node = model.nodes.get(name)!
      const cache = ecosystem.selectors.find(selector, this.paramsOf(node) as [])
      if (cache)
        return referee.evaluate(referee.enter(node, cache), 0, false, this.readWith(getters))
      return referee.evaluate(new Life(node), 0, false, this.readWith(getters))
    }
    return selector
  }

  private functionAtom({ name: onlyName }: Node, isFake: boolean) {
    const { model, referee } = this
    return (name = onlyName): number => {
      const life = model.lifeOf(model.nodes.get(name)!)!
      const [own, setOwn] = functions.atomState(0)
      life.setOwn = setOwn
      functions.atomAction((write: () => void) => write(), [])

      const value = referee.evaluate(life, own, isFake, this.readLazily)
      if (life.node.hasEffects) {
        functions.atomComputationEffect(referee.effect(life, 'computation effect', value), [value])
        functions.atomMountEffect(referee.effect(life, 'mount effect', value), [value])
      }
      return value
    }
  }
}
