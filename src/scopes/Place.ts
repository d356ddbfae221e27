import type { AnyAtomTemplate } from '../ecosystem/atoms/index.js'
import { hashParams, type Container } from '../ecosystem/nodes/index.js'
import { shared } from '../graph/index.js'

/** @internal All that its values and templates need of a scope. */
export interface ScopeInfo {
  readonly name: string
  /** Its name after those of its parents, such as `project/board`. Two scopes with one path are one. */
  readonly path: string
  readonly parent: ScopeInfo | undefined
  readonly ttl: number
}

/** @internal A scoped template, before it has been given a value. */
export interface Unbound extends AnyAtomTemplate {
  readonly scope: ScopeInfo
  readonly inner: AnyAtomTemplate
  /** Whether the overrides of `inner` apply to it. */
  readonly isAdopted: boolean
  boundTo(place: Place): AnyAtomTemplate
  in(...values: unknown[]): AnyAtomTemplate
}

/** @internal One value of a scope, with those of its parents. Two with one key stand for the same. */
export class Place {
  /** Such as `project("a")/board(1)`. It is a part of ids, and so a stored format. */
  readonly key: string
  /** Set once its instances have ended. What their callbacks create later has to end too. */
  hasEnded = false
  private templates: WeakMap<Unbound, AnyAtomTemplate> | undefined = undefined

  constructor(
    readonly scope: ScopeInfo,
    readonly value: unknown,
    readonly parent: Place | undefined,
  ) {
    if (typeof value === 'function' || typeof value === 'symbol') {
      throw new TypeError(
        `The value of scope "${scope.name}" is a ${typeof value}, which no id can hold. Use an id.`,
      )
    }
    const own = `${scope.name}(${hashParams(anyContainer(), [value]).slice(1, -1)})`
    this.key = parent ? `${parent.key}/${own}` : own
  }

  /** Itself and its parents, outermost first. */
  get chain(): Place[] {
    return [...(this.parent?.chain ?? []), this]
  }

  /** Always the same template for one `unbound`, so that a getter can predict its instance. */
  bind(unbound: Unbound): AnyAtomTemplate {
    const templates = (this.templates ??= new WeakMap())
    let bound = templates.get(unbound)
    if (bound === undefined) templates.set(unbound, (bound = unbound.boundTo(this)))
    return bound
  }

  /** Whether the two have the same value for each scope that they share. */
  agreesWith({ chain }: Place): boolean {
    return this.chain.every(
      ({ key, scope }, depth) =>
        chain[depth]?.scope.path !== scope.path || chain[depth].key === key,
    )
  }
}

/** @internal The place for `values`, which has those of the scope's parents first. */
export function placeOf(scope: ScopeInfo, values: readonly unknown[]): Place {
  const names = scope.path.split('/')
  if (values.length !== names.length) {
    throw new TypeError(
      `Scope "${scope.name}" takes the values (${names.join(', ')}). Received ${values.length}.`,
    )
  }
  const parent = scope.parent && placeOf(scope.parent, values.slice(0, -1))
  return new Place(scope, values.at(-1), parent)
}

/** As much of an ecosystem as a hash needs. `in` has none, so no ecosystem's `complexParams` counts. */
function anyContainer(): Container {
  return shared('anyContainer', () => ({ settings: {} }) as Container)
}
