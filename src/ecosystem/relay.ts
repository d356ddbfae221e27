import type { Computation } from '../graph/Computation.js'
import { catchUp } from '../graph/evaluate.js'
import { GraphNode } from '../graph/GraphNode.js'
import { markWritten } from '../graph/links.js'
import { Listener } from '../graph/Listener.js'
import { WeakCollection } from '../graph/WeakCollection.js'

// A link from a module-level atom to its reader would keep a request's ecosystem alive for good.
// So such a reader depends on a relay, which the atom reaches through a weak reference.

class Relay extends GraphNode {
  constructor(readonly id: string) {
    super(0)
  }
}

/** Forwards the changes of one atom to the relays of all the ecosystems that read it. */
class Transmitter extends Listener {
  readonly id = 'relay'
  readonly relays = new WeakMap<object, Relay>()
  readonly refs = new WeakCollection<Relay>()

  onChange(): void {
    const relays = this.refs.list()
    for (const relay of relays) markWritten(relay)
    if (relays.length === 0) this.stop()
  }
}

const transmitters = /* @__PURE__ */ new WeakMap<GraphNode, Transmitter>()

/** The node that stands for `source` in one ecosystem. */
export function relayOf(source: GraphNode, ecosystem: object): GraphNode {
  let transmitter = transmitters.get(source)
  if (transmitter?.deps === undefined) {
    transmitters.set(source, (transmitter = new Transmitter()))
    catchUp(source as Computation)
    transmitter.listenTo(source)
  }

  let relay = transmitter.relays.get(ecosystem)
  if (relay === undefined) {
    transmitter.relays.set(ecosystem, (relay = new Relay(source.id)))
    transmitter.refs.add(relay)
  }
  return relay
}
