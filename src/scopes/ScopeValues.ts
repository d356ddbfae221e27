import type { AnyAtomTemplate, AtomGetters, Binder } from '../ecosystem/atoms/index.js'
import type { Container, KeyedNode } from '../ecosystem/nodes/index.js'
import {
  isCache,
  nameOf,
  selectorOf,
  type AnySelector,
  type AnySelectorCache,
} from '../ecosystem/selectors/index.js'
import {
  activeNode,
  expectedLink,
  readExpected,
  type Dependency,
  type GraphNode,
} from '../graph/index.js'
import type { Place, Unbound } from './Place.js'

type Getter = (atom: unknown, params?: unknown, edge?: unknown) => unknown

/** The first arg of a selector's cache in a scope. Only the text is hashed. */
interface ScopeArg {
  readonly scopes: string
  readonly values: ScopeValues
}

const scopedSelectors = /* @__PURE__ */ new WeakMap<object, AnySelector>()

/** @internal The scope values in force: for an atom its own and its parents', for a hook its providers'. */
export class ScopeValues implements Binder {
  private readonly bound = new Map<unknown, AnyAtomTemplate>()
  private arg: ScopeArg | undefined = undefined
  private ownGetters: AtomGetters | undefined = undefined

  constructor(
    private readonly container: Container,
    /** At most one for each scope. */
    readonly places: readonly Place[],
  ) {}

  get getters(): AtomGetters {
    return (this.ownGetters ??= this.wrap(this.container.getters))
  }

  /** These values, with `place` in force for its scope. */
  with(place: Place): ScopeValues {
    const others = this.places.filter(({ scope }) => scope.path !== place.scope.path)
    return new ScopeValues(this.container, [...others, place])
  }

  find(path: string): Place | undefined {
    return this.places.find(({ scope }) => scope.path === path)
  }

  bind<Atom>(atom: Atom): Atom {
    if ((atom as Partial<Unbound> | undefined)?.scope === undefined) return atom
    const { monitor } = this.container
    const unbound = (monitor ? monitor.resolve(atom) : atom) as Unbound

    let bound = this.bound.get(unbound)
    // With no value for its scope it stays unbound, and its lookup says so.
    if (bound === undefined && (bound = this.find(unbound.scope.path)?.bind(unbound)))
      this.bound.set(unbound, bound)
    return (bound ?? unbound) as Atom
  }

  bindSelector<Selector>(selector: Selector, args: unknown[]): [Selector, unknown[]] {
    if (isCache(selector)) return [selector, args]
    const scopes = (): string =>
      this.places
        .map(({ key }) => key)
        .sort()
        .join()
    this.arg ??= Object.defineProperty({ scopes: scopes() }, 'values', { value: this }) as ScopeArg
    return [scopedSelectorOf(selector as AnySelector) as Selector, [this.arg, ...args]]
  }

  /** `base`, which resolves scoped templates and selectors with these values. */
  gettersOver(base: AtomGetters): AtomGetters {
    return base === this.container.getters ? this.getters : this.wrap(base)
  }

  /** A run mostly reads what the last one did, and mostly in its own scope. Then nothing needs binding. */
  private predict(reader: GraphNode, atom: unknown): Dependency | undefined {
    const { container, places } = this
    const link = expectedLink(reader)
    const next = link?.dep as KeyedNode | undefined
    const handle = next?.handle as { place?: Place; unbound?: Unbound } | undefined
    const isHit = handle?.unbound === atom && handle?.place === places[places.length - 1]
    return isHit && next!.container === container && container.monitor === undefined
      ? link
      : undefined
  }

  private wrap({ ecosystem, get, getInstance, select }: AtomGetters): AtomGetters {
    return {
      ecosystem,
      get: (atom: unknown, params?: unknown) => {
        const reader = activeNode()
        const link = reader && params === undefined ? this.predict(reader, atom) : undefined
        return link ? readExpected(link, reader!) : (get as Getter)(this.bind(atom), params)
      },
      getInstance: (atom: unknown, params?: unknown, edge?: unknown) =>
        (getInstance as Getter)(this.bind(atom), params, edge),
      select: (selector: AnySelector, ...args: unknown[]) => {
        const [scoped, all] = this.bindSelector(selector, args)
        return select(scoped, ...all)
      },
    } as AtomGetters
  }
}

/** @internal The values that `cache` was selected with, if any were in force. */
export function scopeValuesOf({ args }: AnySelectorCache): ScopeValues | undefined {
  const { scopes, values } = Object(args[0]) as Partial<ScopeArg>
  return typeof scopes === 'string' && values?.gettersOver ? values : undefined
}

/** `selector`, with the scope values as its first arg. */
function scopedSelectorOf(selector: AnySelector): AnySelector {
  const run = selectorOf(selector)
  let scoped = scopedSelectors.get(selector)
  if (scoped !== undefined) return scoped

  const { argsComparator, resultsComparator } =
    typeof selector === 'function' ? ({} as never) : selector
  scoped = {
    argsComparator:
      argsComparator &&
      (([next, ...args], [last, ...lastArgs]) =>
        next.scopes === last?.scopes && argsComparator(args, lastArgs)),
    name: nameOf(selector),
    resultsComparator,
    selector: (getters, { values }: ScopeArg, ...args) => run(values.gettersOver(getters), ...args),
  }
  scopedSelectors.set(selector, scoped)
  return scoped
}
