import { createElement, useContext, useState, type ReactElement, type ReactNode } from 'react'
import type { Ecosystem, EcosystemConfig } from '../ecosystem/Ecosystem.js'
import { providers } from '../ecosystem/lifetime/index.js'
import { getEcosystem } from '../ecosystem/registry.js'
import type { Snapshot } from '../ecosystem/snapshots/index.js'
import { checkConfig, DEV, flushListeners, withoutFlush } from '../graph/index.js'
import { getContexts, type Provided } from './contexts.js'
import { discardTwins, makeDraft, publish } from './drafts.js'
import { useBeforePaint } from './useBeforePaint.js'
import { useIsHydrating } from './useIsHydrating.js'
import { Tenancy, useTenancy, type Tenant } from './useTenancy.js'

type Props = {
  children?: ReactNode
  /** Hydrated before any child renders. Each new object is applied once. */
  snapshot?: Snapshot
} & (
  | ({ ecosystem?: Ecosystem } & { [Option in keyof EcosystemConfig]?: undefined })
  | ({ ecosystem?: undefined } & EcosystemConfig)
)

/** What a provider remembers: what it gives now, and what a render in progress has chosen. */
interface Memory {
  readonly mayHydrate: boolean
  committed?: Provision
  chosen?: Provision
}

/** One provider's hold on one ecosystem. */
class Provision implements Provided, Tenant<Memory> {
  readonly tenancy: Tenancy<Memory> = new Tenancy(this)
  private isCounted = false

  constructor(
    readonly props: Props,
    readonly ecosystem: Ecosystem,
    readonly mayHydrate: boolean,
  ) {
    awaitingCommit.add(ecosystem)
  }

  commit(memory: Memory): void {
    memory.committed = this
    if (this.isCounted) return
    this.isCounted = true
    providers.of(this.ecosystem.container).count++
    awaitingCommit.delete(this.ecosystem)
    if (!this.props.ecosystem) publish(this.ecosystem)
  }

  release(): void {
    const { ecosystem, isCounted } = this
    this.isCounted = false
    if (!isCounted || --providers.of(ecosystem.container).count > 0 || !ecosystem.destroyOnUnmount)
      return

    // A hidden provider is released early, before one that takes over in the same commit counts.
    if (awaitingCommit.has(ecosystem)) void Promise.resolve().then(() => ecosystem.destroy())
    else ecosystem.destroy()
  }

  /** Providers that hydrate cannot share a draft, so all but the first of one id start over. */
  hasLostItsId(): boolean {
    const { ecosystem, props } = this
    if (props.ecosystem || ecosystem.ssr) return false
    return (getEcosystem(ecosystem.id) ?? ecosystem) !== ecosystem
  }

  serves({ ecosystem, id }: Props): boolean {
    return !this.tenancy.isRetired && this.props.ecosystem === ecosystem && this.props.id === id
  }
}

const awaitingCommit = /* @__PURE__ */ new WeakSet<Ecosystem>()
const appliedSnapshots = /* @__PURE__ */ new WeakMap<Ecosystem, WeakSet<Snapshot>>()

/**
 * Gives the hooks below it an ecosystem: the `ecosystem` prop, or one made from the other props.
 * Those are read again only when `id` changes, and `destroyOnUnmount` defaults to `true`.
 */
export function EcosystemProvider(props: Props): ReactElement {
  const context = getContexts().ecosystem
  const outer = useContext(context)?.ecosystem
  const isHydrating = useIsHydrating()
  const [memory, setMemory] = useState<Memory>({ mayHydrate: isHydrating })

  const provision = withoutFlush(() => {
    const chosen =
      [memory.committed, memory.chosen].find(known => known?.serves(props)) ??
      (memory.chosen = new Provision(props, choose(props, outer, isHydrating), memory.mayHydrate))
    if (props.snapshot) applyOnce(chosen.ecosystem, props.snapshot)
    return chosen
  })

  useTenancy(provision.tenancy, memory, [provision, memory])
  useBeforePaint(() => {
    discardTwins(provision.props)
    if (provision.hasLostItsId()) setMemory({ mayHydrate: memory.mayHydrate })
    flushListeners()
  }, [provision, props.snapshot])

  return createElement(context.Provider, { value: provision }, props.children)
}

function choose(props: Props, outer: Ecosystem | undefined, isHydrating: boolean): Ecosystem {
  if (props.ecosystem) {
    if (DEV)
      checkConfig('An EcosystemProvider that is given an ecosystem', props, {
        children: 'any',
        ecosystem: 'object',
        snapshot: 'object',
      })
    return props.ecosystem
  }

  const { id, ssr } = props
  if (id === undefined) return makeDraft(props, isHydrating)

  const enclosing = id === outer?.id ? outer : undefined
  const registered = ssr || enclosing?.ssr ? undefined : getEcosystem(id)
  return registered ?? enclosing ?? makeDraft(props, isHydrating)
}

function applyOnce(ecosystem: Ecosystem, snapshot: Snapshot): void {
  const applied = appliedSnapshots.get(ecosystem) ?? new WeakSet()
  if (applied.has(snapshot)) return
  ecosystem.hydrate(snapshot)
  appliedSnapshots.set(ecosystem, applied.add(snapshot))
}
