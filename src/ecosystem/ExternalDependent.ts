import type { Computation } from '../graph/Computation.js'
import { DISPOSED } from '../graph/flags.js'
import { holding } from '../graph/flush.js'
import type { Link } from '../graph/links.js'
import { Listener } from '../graph/Listener.js'
import { anchorOf } from './Anchor.js'
import { STATIC, type EdgeLabel } from './edges.js'
import type { KeyedNode } from './KeyedNode.js'
import { nextToken } from './tokens.js'

/** A keyed node, or a standalone one. */
export type Followed = Computation & Partial<Pick<KeyedNode, 'ecosystem'>>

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
    return (this.key ??= `${this.label.operation}-${nextToken()}`)
  }

  /** Starts to depend on the source, unless that has been destroyed. */
  subscribe(): void {
    const { label, source } = this
    if (source.flags & DISPOSED) return

    holding(() => {
      this.listenTo(label.flags & STATIC ? anchorOf(source as Followed as KeyedNode) : source)
      if (this.deps !== undefined) source.ecosystem?.mods?.edgeChanged('edgeCreated', this.deps)
    })
  }

  override onDetach(link: Link): void {
    this.source.ecosystem?.mods?.edgeChanged('edgeRemoved', link)
  }
}
