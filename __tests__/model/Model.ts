import { familyOf, formula, isEager, isKeyed, isPlanned, type Node } from './program.js'

/** A value, or a planned error. */
export type Outcome = number | string

/** One instance of a node, from its first evaluation to its destruction. */
export class Life {
  /** The instance or the cache, for an eager node. */
  handle: any
  /** The setter of its own state, once a body has handed that out. */
  setOwn: ((value: number) => void) | undefined
  own = 0
  /** A keyed state that was set from outside, and that no evaluation has replaced. */
  written: number | undefined
  /** The result of its latest run that did not throw. */
  computed: number | undefined
  hasFailed = false
  /** What its latest run was given, as text. */
  inputs = ''
  /** What its latest run read dynamically. */
  reads: Life[] = []
  /** What it keeps alive or mounted. */
  links = new Set<Life>()
  /** By position, the reads whose first evaluation threw, which leaves nothing to depend on. */
  stillborn = new Map<number, Outcome>()
  ranIn = -1
  writtenIn = -1
  /** The snapshot entry that it was born with, until the lookup has returned. */
  entry: Entry | undefined
  /** Why it may end, other than by its ttl. */
  fate: 'asked' | 'forced' | undefined
  wasHeld = false
  isMounted = false
  /** The effects that have been set up and not cleaned up. */
  readonly effects = new Set<{ kind: string; value: number }>()

  constructor(readonly node: Node) {}
}

export interface Entry {
  readonly value: number
  readonly epoch: number
}

/**
 * What the values should be, found by recomputing everything. It takes from the library only what
 * is left open: when an instance begins and ends, and which runs came before one that throws.
 */
export class Model {
  readonly nodes: Map<string, Node>
  readonly lives = new Map<string, Life>()
  readonly ended: Life[] = []
  readonly overridden = new Set<string>()
  readonly waiting = new Map<string, Entry>()
  /** Goes up at each write, and at anything else that may make a node evaluate again. */
  epoch = 0
  isExpiring = false
  /** The first broken rule. It is not thrown, as the library or a formula might catch it. */
  violation: string | undefined

  constructor(nodes: Node[]) {
    this.nodes = new Map(nodes.map(node => [node.name, node]))
  }

  check(isTrue: unknown, describe: () => string): void {
    if (!isTrue) this.violation ??= describe()
  }

  checkOutcome(node: Node, actual: Outcome, who: string): void {
    const expected = this.expected(node)
    this.check(actual === expected, () => `${who} got ${actual} for ${node.name}, not ${expected}`)
  }

  /** Eager nodes begin a life when they first run. The others always have one. */
  lifeOf(node: Node): Life | undefined {
    this.sweep()
    return this.lives.get(node.name) ?? (isEager(node) ? undefined : this.begin(node))
  }

  begin(node: Node): Life {
    const life = new Life(node)
    this.lives.set(node.name, life)
    return life
  }

  end(life: Life): void {
    this.lives.delete(life.node.name)
    this.ended.push(life)
  }

  /** Expects the end of every instance whose node `matches`. */
  condemn(matches: (node: Node) => boolean): void {
    this.epoch++
    for (const life of this.lives.values()) {
      if (!matches(life.node)) continue
      life.fate = 'forced'
      if (life.node.kind === 'function') this.end(life)
    }
  }

  /** Notices the instances that have been destroyed, and checks that each had a reason. */
  sweep(): void {
    for (const life of this.lives.values()) {
      const { fate, handle, node } = life
      if (handle === undefined || !(handle.isDestroyed || handle.status === 'Destroyed')) continue
      this.end(life)
      if (!isKeyed(node)) continue

      this.epoch++
      const hasExpired = node.ttl === 0 || (node.ttl !== undefined && this.isExpiring)
      this.check(fate || hasExpired, () => `${node.name} was destroyed for no reason`)
    }
  }

  expected(node: Node): Outcome {
    this.sweep()
    return this.recompute(node, new Map())
  }

  /** Whether something that `life` depends on, however indirectly, was written after `epoch`. */
  isWrittenUpstream(life: Life, epoch: number): boolean {
    return life.reads.some(read => read.writtenIn > epoch || this.isWrittenUpstream(read, epoch))
  }

  hasEndedUpstream(life: Life): boolean {
    return life.reads.some(read => this.ended.includes(read) || this.hasEndedUpstream(read))
  }

  private recompute(node: Node, known: Map<Node, Outcome>): Outcome {
    if (known.has(node)) return known.get(node)!
    const life = this.lives.get(node.name)
    const seed = (life?.own ?? 0) + Number(this.overridden.has(familyOf(node)))
    let inputs = `${seed}`
    let position = 0

    let outcome = outcomeOf(() =>
      formula(node, seed, (name, isStatic) => {
        const input =
          life?.stillborn.get(position++) ??
          (isStatic ? 0 : this.recompute(this.nodes.get(name)!, known))
        inputs += `,${input}`
        return unwrap(input)
      }),
    )

    if (life !== undefined && isEager(node)) {
      if (typeof outcome === 'string') outcome = life.written ?? life.computed ?? outcome
      else if (inputs === life.inputs) outcome = life.written ?? outcome
    }
    known.set(node, outcome)
    return outcome
  }
}

export function outcomeOf(compute: () => number): Outcome {
  try {
    return compute()
  } catch (error) {
    return isPlanned(error) ? error : `unplanned ${(error as Error)?.stack ?? error}`
  }
}

export function unwrap(outcome: Outcome): number {
  if (typeof outcome === 'string') throw outcome
  return outcome
}
