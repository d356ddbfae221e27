import { Computation } from './Computation.js'
import { drop } from './dispose.js'
import { ensureFresh } from './evaluate.js'
import { FORWARDS, WATCHING } from './flags.js'
import { enqueue } from './flush.js'
import { GraphNode } from './GraphNode.js'
import { attach } from './links.js'
import { markDirty, markRecomputed } from './mark.js'
import { LISTENERS } from './phases.js'
import type { Job } from './runtime.js'
import { WeakCollection } from './WeakCollection.js'

// A link from a module-level node to its reader would keep a request's ecosystem alive for good.
// So such a reader depends on a relay, which the node reaches through a weak reference.

class Relay extends Computation {
  readonly id: string

  constructor(private readonly source: Computation) {
    super('eager')
    this.id = source.id
    this.rearm()
    this.compute()
  }

  compute(): void {
    ensureFresh(this.source)
    const { value: oldValue } = this
    this.value = this.source.value
    if (this.source.changedAt > this.changedAt) markRecomputed(this, oldValue)
  }
}

/** Passes the marks of one atom on to the relays of all the ecosystems that read it. */
class Transmitter extends GraphNode implements Job {
  readonly id = 'relay'
  readonly subject = 'relay'
  readonly relays = new WeakMap<object, Relay>()
  readonly alive = new WeakCollection<Relay>()

  constructor() {
    super(WATCHING | FORWARDS)
  }

  override forward(): void {
    this.flags = WATCHING | FORWARDS
    const relays = this.alive.list()
    for (const relay of relays) markDirty(relay)
    if (relays.length === 0) enqueue(LISTENERS, this)
  }

  /** Lets the atom go dormant once every ecosystem has been collected. */
  perform(): void {
    if (this.deps !== undefined && this.alive.list().length === 0) drop(this.deps)
  }

  abandon(): void {}
}

const transmitters = /* @__PURE__ */ new WeakMap<GraphNode, Transmitter>()

/** The node that stands for `source` in one ecosystem. */
export function relayOf(source: GraphNode, ecosystem: object): Computation {
  let transmitter = transmitters.get(source)
  if (transmitter === undefined) transmitters.set(source, (transmitter = new Transmitter()))

  let relay = transmitter.relays.get(ecosystem)
  if (relay === undefined) {
    transmitter.relays.set(ecosystem, (relay = new Relay(source as Computation)))
    transmitter.alive.add(relay)
    if (transmitter.deps === undefined) attach(source, transmitter)
  }
  return relay
}
