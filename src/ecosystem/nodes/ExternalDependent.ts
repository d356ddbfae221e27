import {
  anchorOf,
  deferFlush,
  hasDependencies,
  isDisposed,
  linksFrom,
  Listener,
  type Computation,
  type Dependency,
} from '../../graph/index.js'
import { STATIC, type EdgeLabel } from './edges.js'
import type { KeyedNode } from './KeyedNode.js'
import { nextSerial } from './serials.js'

/** A keyed node, or a standalone one. */
export type Followed = Computation & Partial<Pick<KeyedNode, 'container'>>

/** A dependent outside the graph, such as a component, that `viewGraph` and plugins can see. */
export abstract class ExternalDependent<Source extends Followed = KeyedNode> extends Listener {
  private key: string | undefined = undefined

  constructor(
    readonly source: Source,
    readonly label: EdgeLabel,
  ) {
    super()
  }

  get id(): string {
    return (this.key ??= `${this.label.operation}-${nextSerial()}`)
  }

  /** Starts to depend on the source, unless that has been destroyed. */
  subscribe(): void {
    const { label, source } = this
    if (isDisposed(source)) return

    deferFlush(() => {
      this.listenTo(label.flags & STATIC ? anchorOf(source) : source)
      const monitor = source.container?.monitor
      if (monitor && hasDependencies(this)) monitor.edgeChanged('edgeCreated', linksFrom(this)[0])
    })
  }

  override onDetach(link: Dependency): void {
    this.source.container?.monitor?.edgeChanged('edgeRemoved', link)
  }
}
