import { driverOf } from '../../async/AsyncDriver.js'
import { progressOf } from '../../async/progress.js'
import type { EcosystemNode } from '../../ecosystem/inspection/index.js'
import type { LifecycleStatus } from '../../ecosystem/nodes/index.js'
import { storeOf } from '../../functions/stores.js'
import type { AnyAtom } from '../../functions/types.js'
import { boundTemplateOf } from '../../scopes/BoundTemplate.js'
import { scopeValuesOf } from '../../scopes/ScopeValues.js'
import { preview } from '../values/preview.js'
import { clip } from '../values/words.js'

/** The ways in which a node can have been declared. */
export type Kind = 'atom' | 'function' | 'selector'

/** How an atom's async work stands. */
export type Activity = 'loading' | 'paused' | 'refreshing' | 'failed' | 'refresh failed'

/** A node as the Inspector sees it: one face for the three kinds, and what it has counted. */
export class Entry {
  readonly kind: Kind
  readonly name: string
  readonly params: unknown[]
  /** The scope values that it is for, such as `board("roadmap")`, or nothing. */
  readonly scope: string
  /** What it shares with the nodes that differ from it only in their params. */
  readonly family: string
  /** Such as `quote("ACME")`. */
  readonly label: string

  changes = 0
  evaluations = 0
  lastTime = 0
  totalTime = 0

  constructor(readonly node: EcosystemNode) {
    this.kind = 'template' in node ? 'atom' : 'atom' in node ? 'function' : 'selector'
    this.name = clip(nameOf(node) || 'unnamed', 200)
    const bound = 'template' in node ? boundTemplateOf(node) : undefined
    const values = 'selectorRef' in node ? scopeValuesOf(node) : undefined
    this.scope = bound?.place.key ?? values?.places.at(-1)!.key ?? ''
    this.params = 'template' in node ? node.params : node.args.slice(values ? 1 : 0)
    this.family = `${this.kind} ${bound?.unbound.key ?? this.name}`

    const params = this.params.slice(0, 5).map(param => preview(param, 40))
    this.label = params.length > 0 ? `${this.name}(${params.join(', ')})` : this.name
  }

  get id(): string {
    return this.node.id
  }

  get state(): unknown {
    const { node } = this
    return 'template' in node ? node.getState() : node.result
  }

  get status(): LifecycleStatus {
    const { node } = this
    return 'template' in node ? node.status : node.isDestroyed ? 'Destroyed' : 'Active'
  }

  /** What its async work is doing, unless it has none or is at rest with its data. */
  get activity(): Activity | undefined {
    const { node } = this
    if (!('template' in node)) return undefined
    const state = node.value as Record<string, unknown>
    const { status } = progressOf(node, state)
    if (status === 'loading') return state.isPaused ? 'paused' : 'loading'
    if (status === 'error') return 'failed'
    if (status === 'disabled' || !driverOf(node)) return undefined

    if (state.isRefreshing || state.isFetching) return 'refreshing'
    if (state.refreshError || state.isRefetchError) return 'refresh failed'
    // What is left is a mutation.
    return state.isError ? 'failed' : state.isPending ? 'loading' : undefined
  }

  /** The instances whose data it needs before it can go on. */
  get awaited(): readonly EcosystemNode[] {
    const { node } = this
    return ('template' in node && driverOf(node)?.run?.awaited) || []
  }

  get isOverridden(): boolean {
    const { node } = this
    if (!('template' in node)) return 'atom' in node && node.isOverridden
    const { boundFrom = [], key } = node.template as { boundFrom?: string[]; key: string }
    return [key, ...boundFrom].some(each => Object.hasOwn(node.ecosystem.overrides, each))
  }

  /** Evaluates it again. A selector cache has no such operation. */
  get invalidate(): (() => void) | undefined {
    const { node } = this
    if ('template' in node) return () => node.invalidate('Inspector')
    if (!('atom' in node)) return undefined
    return () => storeOf(node.ecosystem).invalidate(node.atom as AnyAtom, ...node.args)
  }

  /** Destroys it by force. A function atom has no such operation. */
  get destroy(): (() => void) | undefined {
    const { node } = this
    if ('template' in node) return () => node.destroy(true)
    if ('atom' in node) return undefined
    return () => node.ecosystem.selectors.destroyCache(node, node.args, true)
  }

  /** Sets its state, which only an atom instance allows. */
  get write(): ((state: unknown) => void) | undefined {
    const { node } = this
    return 'template' in node ? state => node.setState(state) : undefined
  }
}

function nameOf(node: EcosystemNode): string | undefined {
  if ('template' in node) return (boundTemplateOf(node)?.inner ?? node.template).key
  if ('atom' in node) return node.atom.name

  const ref = node.selectorRef
  const name = ref.name || ('selector' in ref ? ref.selector.name : '')
  return name === 'selector' ? undefined : name
}
