import { outcomeOf, unwrap, type Life, type Model, type Outcome } from './Model.js'
import { familyOf, formula, isEager, isKeyed, type Node } from './program.js'

/** Reads a node through the library. A static read only looks the instance up. */
export type Read = (node: Node, isStatic: boolean) => number

/** Runs the bodies of nodes and effects for the library, and checks all that they see. */
export class Referee {
  /** How many bodies are running. */
  depth = 0
  /** How many re-evaluations of eager nodes have thrown. Each error is owed to a caller. */
  escapes = 0
  /** The epoch of the step's only write, while nothing else can explain an evaluation. */
  loneWrite: number | undefined

  constructor(private readonly model: Model) {}

  /** The life of the eager node whose instance or cache is running. */
  enter(node: Node, handle: unknown): Life {
    const { model } = this
    const known = model.lifeOf(node)
    if (known !== undefined && known.handle === handle) return known

    model.check(known === undefined, () => `${node.name} has two live instances`)
    const isRevived = model.ended.some(life => life.handle === handle)
    model.check(!isRevived, () => `${node.name} evaluated after its destruction`)
    return Object.assign(model.begin(node), { handle })
  }

  evaluate(life: Life, own: number, isFake: boolean, read: Read): number {
    const { model } = this
    const { name } = life.node
    const isOverridden = model.overridden.has(familyOf(life.node))
    model.check(isFake === isOverridden, () => `${name} ran the wrong side of an override`)
    model.check(own === life.own, () => `${name} has the state ${own}, not ${life.own}`)
    model.check(life.ranIn !== model.epoch, () => `${name} evaluated twice for one write`)
    life.ranIn = model.epoch

    const seed = own + Number(isFake)
    const run = { inputs: `${seed}`, reads: [] as Life[], stillborn: new Map<number, Outcome>() }
    const links = new Set<Life>()
    let position = 0
    this.depth++
    const outcome = outcomeOf(() =>
      formula(life.node, seed, (name, isStatic) => {
        const node = model.nodes.get(name)!
        const input = this.read(node, isStatic, read, life.node.name)
        const source = model.lifeOf(node)
        run.inputs += `,${input}`

        if (source === undefined) run.stillborn.set(position, input)
        else links.add(source)
        position++
        if (source !== undefined && !isStatic) run.reads.push(source)
        if (isEager(life.node)) this.checkKeptAlive(life, node, source)
        return unwrap(input)
      }),
    )
    this.depth--

    if (this.loneWrite === model.epoch && run.inputs === life.inputs) this.checkNeeded(life)
    Object.assign(life, run)
    this.conclude(life, outcome, links)
    return unwrap(outcome)
  }

  /** Reads `node` and compares the outcome with the model's, so that a mix shows at once. */
  read(node: Node, isStatic: boolean, read: Read, who: string): Outcome {
    const { model } = this
    const { epoch } = model
    const outcome = outcomeOf(() => read(node, isStatic))
    const life = model.lifeOf(node)

    if (life?.entry !== undefined) this.resolveHydration(life)
    model.check(!`${outcome}`.startsWith('unplanned'), () => `${who} got an ${outcome}`)
    // With no instance to show for it, the reads of its own body are all that can be checked.
    if (life === undefined || isStatic) return outcome
    // An unmounted function atom holds nothing, so its own run can end an atom that it has read.
    // That is a write during an evaluation, which the reader hears of afterwards.
    const isOvertaken = model.epoch > epoch && model.hasEndedUpstream(life)
    if (!isOvertaken) model.checkOutcome(node, outcome, who)
    return outcome
  }

  /** A new instance must take its entry if nothing has happened since, and must not after a write. */
  resolveHydration(life: Life): void {
    const { model } = this
    const { epoch, value } = life.entry!
    const { name } = life.node
    life.entry = undefined

    const isApplied = life.handle.getState() === value
    if (isApplied) life.written = value
    if (model.isWrittenUpstream(life, epoch)) {
      model.check(!isApplied, () => `${name} took a snapshot value that a write had outdated`)
    } else if (life.reads.length === 0 || model.epoch === epoch + 1) {
      model.check(isApplied, () => `${name} did not take its snapshot value`)
    }
  }

  effect(life: Life, kind: string, value: number): () => () => void {
    const { model } = this
    const title = `${kind} of ${life.node.name}`

    return () => {
      const effect = { kind, value }
      const isDoubled = [...life.effects].some(other => other.kind === kind)
      model.check(!isDoubled, () => `${title} ran again before its cleanup`)
      model.check(this.depth === 0, () => `${title} ran inside an evaluation`)
      const isCurrent = model.lifeOf(life.node) === life && life.computed === value
      model.check(isCurrent, () => `${title} ran for an evaluation that had been replaced`)
      life.effects.add(effect)
      return () => model.check(life.effects.delete(effect), () => `${title} was cleaned up twice`)
    }
  }

  private conclude(life: Life, outcome: Outcome, links: Set<Life>): void {
    const { model } = this
    const { node } = life
    const isFirst = life.computed === undefined
    life.hasFailed = typeof outcome === 'string'

    if (typeof outcome === 'number') {
      life.computed = outcome
      if (node.kind !== 'store') life.written = undefined
      if (isFirst && isKeyed(node)) life.entry = model.waiting.get(node.name)
      if (isFirst && model.waiting.delete(node.name)) model.epoch++
    } else if (isEager(node) && isFirst) {
      model.end(life)
    } else if (isEager(node)) {
      this.escapes++
      for (const link of life.links) links.add(link)
    }
    life.links = links
  }

  private checkKeptAlive(reader: Life, node: Node, source: Life | undefined): void {
    for (const link of reader.links) {
      const isLost = link.node === node && link !== source && link.fate !== 'forced'
      this.model.check(!isLost, () => `${node.name} ended while ${reader.node.name} held it`)
    }
  }

  private checkNeeded({ hasFailed, isMounted, node }: Life): void {
    // A store atom hears its own store, and one that threw still hears its older dependencies.
    const isExcused = isEager(node) ? node.kind === 'store' || hasFailed : !isMounted
    this.model.check(isExcused, () => `${node.name} evaluated though nothing it reads changed`)
  }
}
