import type { ReactElement, ReactNode } from 'react'
import type { Ecosystem, EcosystemConfig } from '../../ecosystem/Ecosystem.js'
import { parkedEffects, providers } from '../../ecosystem/lifetime/index.js'
import { getEcosystem } from '../../ecosystem/registry.js'
import type { Snapshot } from '../../ecosystem/snapshots/index.js'
import { checkConfig, DEV, flushListeners, tick, withoutFlush } from '../../graph/index.js'
import { finishCommit } from '../binding/commit.js'
import { getContexts, type Provided } from '../binding/contexts.js'
import { previewOf } from '../binding/Preview.js'
import { useBeforePaint } from '../binding/useBeforePaint.js'
import { Presence } from '../binding/Presence.js'
import { createElement, useContext, useMemo, useState } from '../binding/react.js'
import { noteRender, stopTracking } from '../binding/recording.js'
import { RenderTracker } from '../binding/RenderTracker.js'
import { activate, makeDraft, publish } from './drafts.js'
import { findPage, Show, show } from './showings.js'

type Props = {
  children?: ReactNode
  /** What the children start from. It is applied when they come on screen, but not over newer state. */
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

/** One provider's use of one ecosystem. */
class Provision extends Presence {
  private isCounted = false
  private isFirst = true

  constructor(
    readonly props: Props,
    readonly ecosystem: Ecosystem,
    readonly tracker: RenderTracker,
    private readonly memory: Memory,
  ) {
    super()
  }

  /**
   * Providers of one id that hydrate have made a draft each, and two with no id may have resumed the
   * same one. All but the first start over.
   */
  mustStartOver(): boolean {
    const { ecosystem, props } = this
    if (props.ecosystem || ecosystem.ssr) return false
    if (props.id === undefined) return !this.isFirst
    return (getEcosystem(ecosystem.id) ?? ecosystem) !== ecosystem
  }

  serves({ ecosystem, id }: Props): boolean {
    return this.state !== 'gone' && this.props.ecosystem === ecosystem && this.props.id === id
  }

  protected record(): void {
    this.memory.committed = this
    if (this.isCounted) return
    this.isCounted = true
    const { ecosystem, props } = this
    const mounted = providers.of(ecosystem.container)
    this.isFirst = ++mounted.count === 1
    if (this.isFirst) mounted.since = tick()
    if (!props.ecosystem) publish(ecosystem, props)
  }

  protected verify(): void {
    if (!this.props.ecosystem) activate(this.ecosystem, this.props)
  }

  protected release(): void {
    const { ecosystem, isCounted } = this
    this.isCounted = false
    stopTracking(this.tracker)
    if (
      isCounted &&
      --providers.of(ecosystem.container).count === 0 &&
      ecosystem.destroyOnUnmount
    ) {
      ecosystem.destroy()
    }
  }
}

const createTracker = (): RenderTracker => new RenderTracker()

/**
 * Gives the hooks below it an ecosystem: the `ecosystem` prop, or one made from the other props.
 * Those are read again only when `id` or `ecosystem` changes, and `destroyOnUnmount` defaults to `true`.
 */
export function EcosystemProvider(props: Props): ReactElement {
  const context = getContexts().ecosystem
  const outer = useContext(context)
  const [own] = useState(createTracker)
  const isHydrating = own.useTracking(noteRender())
  const [memory, setMemory] = useState<Memory>({ mayHydrate: isHydrating })

  const provision =
    [memory.committed, memory.chosen].find(known => known?.serves(props)) ??
    (memory.chosen = new Provision(
      props,
      withoutFlush(() => choose(props, outer?.ecosystem, isHydrating)),
      outer?.tracker ?? own,
      memory,
    ))
  const { ecosystem, tracker } = provision
  const { mayHydrate } = memory

  const page = props.snapshot && findPage(ecosystem, props.snapshot, isHydrating)
  const showing = useMemo(() => page && { isShown: false, page }, [page])
  const around = outer?.ecosystem === ecosystem ? outer : undefined
  const provided = useMemo<Provided>(
    () => ({
      ecosystem,
      mayHydrate,
      scopes: around?.scopes,
      showings: (around?.showings ?? []).concat(showing ?? []),
      tracker,
    }),
    [around, ecosystem, mayHydrate, showing, tracker],
  )
  // On a server, in server HTML and in a draft, there is no other page to leave alone.
  if (showing && (isHydrating || ecosystem.ssr || parkedEffects.find(ecosystem.container))) {
    withoutFlush(() => show(ecosystem, showing, isHydrating))
  }
  previewOf(ecosystem.container, provided.showings)

  provision.useEffects([provision])
  useBeforePaint(() => {
    stopTracking(tracker)
    finishCommit()
  })
  useBeforePaint(() => {
    const hide = provision.show()
    if (provision.mustStartOver()) setMemory({ mayHydrate })
    flushListeners()
    return hide
  }, [provision, showing])

  // The provider renders for every update, and React should not compare its children each time.
  const { children } = props
  return useMemo(
    () =>
      createElement(
        context.Provider,
        { value: provided },
        showing && createElement(Show, { ecosystem, showing }),
        children,
      ),
    [children, context, ecosystem, provided, showing],
  )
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
