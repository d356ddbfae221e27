import { isEager, isKeyed, isSource, isStandalone, isWritable, VALUES } from './program.js'
import type { Action, Kind, Node, Program, Step } from './program.js'

const SOURCES: Kind[] = ['atom', 'atom', 'store', 'value', 'events', 'function']
const DERIVED: Kind[] = ['ion', 'ion', 'local', 'selector', 'function', 'function', 'computed']

const WEIGHTS: Record<Action['type'], number> = {
  write: 24,
  read: 12,
  listen: 9,
  unlisten: 5,
  destroy: 4,
  hydrate: 3,
  invalidate: 2,
  override: 2,
  restore: 1,
  expire: 2,
  reset: 1,
}
const TYPES = Object.entries(WEIGHTS).flatMap(([type, weight]) => Array(weight).fill(type))

const isReplaceable = (node: Node) => isKeyed(node) || node.kind === 'function'
const TARGETS: Partial<Record<Action['type'], (node: Node) => boolean>> = {
  write: isWritable,
  destroy: isEager,
  hydrate: isKeyed,
  invalidate: isReplaceable,
  override: isReplaceable,
  restore: isReplaceable,
}

class Dice {
  constructor(private state: number) {}

  /** A Weyl sequence through an integer hash, so that neighbouring seeds are unrelated. */
  below(limit: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0)
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad)
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
    return ((bits ^ (bits >>> 15)) >>> 0) % limit
  }

  pick<T>(choices: readonly T[]): T | undefined {
    return choices[this.below(choices.length || 1)]
  }

  maybe<T>(percent: number, value: T): T | undefined {
    return this.below(100) < percent ? value : undefined
  }
}

/** The same seed always gives the same program. */
export function generate(seed: number): Program {
  const dice = new Dice(seed)
  const nodes: Node[] = []
  const throwPercent = dice.pick([0, 15, 40])!
  for (let left = 3 + dice.below(10); left > 0; left--) {
    nodes.push(generateNode(dice, nodes, throwPercent))
  }
  const steps = Array.from({ length: 5 + dice.below(25) }, () => generateStep(dice, nodes))
  return { nodes, steps }
}

function generateNode(dice: Dice, earlier: Node[], throwPercent: number): Node {
  const kind = dice.pick(dice.below(earlier.length + 1) < 2 ? SOURCES : DERIVED)!
  let node: Node = { name: `${kind}${earlier.length}`, kind }
  const some = (filter: (other: Node) => boolean, count: number) => {
    const names = earlier.filter(filter).map(({ name }) => name)
    if (names.length === 0 || count === 0) return undefined
    return Array.from({ length: count }, () => dice.pick(names)!)
  }

  if (!isStandalone(node)) node = { ...node, isMember: dice.maybe(30, true) }
  if (isReplaceable(node)) node = { ...node, hasEffects: dice.maybe(60, true) }
  if (isKeyed(node)) node = { ...node, ttl: dice.pick([undefined, 0, 0, 50]) }
  if (isSource(node)) return node

  const isReadable = (other: Node) =>
    kind === 'computed' ? isStandalone(other) : kind !== 'function' || other.kind !== 'selector'
  return {
    ...node,
    holds: isEager(node) ? dice.maybe(15, some(isKeyed, 1)) : undefined,
    reads: some(isReadable, 1 + dice.below(2)),
    ifOdd: some(isReadable, dice.below(3)),
    ifEven: some(isReadable, dice.below(3)),
    throwsOn: dice.maybe(throwPercent, dice.below(VALUES)),
    catches: dice.maybe(throwPercent, true),
  }
}

function generateStep(dice: Dice, nodes: Node[]): Step {
  const batch = dice.maybe(25, dice.maybe(15, 'aborted' as const) ?? 'whole')
  const length = batch || dice.maybe(20, true) ? 2 + dice.below(4) : 1
  return { batch, actions: Array.from({ length }, () => generateAction(dice, nodes)) }
}

function generateAction(dice: Dice, nodes: Node[]): Action {
  const type: Action['type'] = dice.pick(TYPES)
  if (type === 'expire' || type === 'reset') return { type }

  const node = dice.pick(nodes.filter(TARGETS[type] ?? (() => true)))?.name
  if (node === undefined) return generateAction(dice, nodes)
  const echo = type === 'listen' ? dice.maybe(15, dice.pick(nodes.filter(isWritable))) : undefined
  const hasValue = type === 'write' || type === 'hydrate' || echo !== undefined
  // No formula gives a hydrated value, so it can be told from a computed one.
  const value = hasValue ? dice.below(VALUES) + (type === 'hydrate' ? VALUES : 0) : undefined
  return {
    type,
    node,
    value,
    alt: dice.maybe(type === 'destroy' ? 75 : 40, true),
    echo: echo?.name,
  }
}
