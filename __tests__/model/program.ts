/** `atom` and `store` are keyed and read nothing. `local` is an ion with an injected store. */
export const KEYED = ['atom', 'store', 'ion', 'local'] as const
export const STANDALONE = ['value', 'events', 'computed'] as const
export type Kind = (typeof KEYED | typeof STANDALONE)[number] | 'selector' | 'function'

/** One node. It reads only nodes that come before it, so a program has no cycle. */
export interface Node {
  readonly name: string
  readonly kind: Kind
  /** It shares a template with the others of its kind and ttl, and its name is its param. */
  readonly isMember?: boolean
  readonly ttl?: number
  readonly hasEffects?: boolean
  /** Instances that it depends on statically. */
  readonly holds?: string[]
  readonly reads?: string[]
  /** What it reads next, by whether the sum so far is odd or even. */
  readonly ifOdd?: string[]
  readonly ifEven?: string[]
  readonly throwsOn?: number
  /** A read that throws counts as 1. */
  readonly catches?: boolean
}

export interface Action {
  readonly type:
    | 'read'
    | 'write'
    | 'listen'
    | 'unlisten'
    | 'invalidate'
    | 'destroy'
    | 'override'
    | 'restore'
    | 'hydrate'
    | 'expire'
    | 'reset'
  readonly node?: string
  readonly value?: number
  /** Picks the second way to do it: an updater, a bare setter, a cache, force, or not at once. */
  readonly alt?: boolean
  /** The node that a listener writes `value` to, the first time that it is called. */
  readonly echo?: string
}

/** Actions with no check and no timer between them. An aborted batch ends in a throw. */
export interface Step {
  readonly batch?: 'whole' | 'aborted'
  readonly actions: Action[]
}

export interface Program {
  readonly nodes: Node[]
  readonly steps: Step[]
}

/** So few values that a change is often cut off. */
export const VALUES = 4

export const isKeyed = ({ kind }: Node) => (KEYED as readonly Kind[]).includes(kind)
export const isEager = (node: Node) => isKeyed(node) || node.kind === 'selector'
export const isStandalone = ({ kind }: Node) => (STANDALONE as readonly Kind[]).includes(kind)
export const isWritable = ({ kind }: Node) => kind !== 'selector' && kind !== 'computed'
export const isSource = ({ kind }: Node) => ['atom', 'store', 'value', 'events'].includes(kind)

/** The name of its template or function, which is what an override replaces. */
export const familyOf = ({ isMember, kind, name, ttl }: Node) =>
  isMember ? `${kind}s${ttl ?? ''}` : name

/** A node's value, or its throw. `seed` is its own state, plus 1 if it is overridden. */
export function formula(
  node: Node,
  seed: number,
  read: (name: string, isStatic: boolean) => number,
): number {
  let sum = seed
  const add = (name: string, isStatic = false) => {
    try {
      sum += read(name, isStatic)
    } catch (error) {
      if (!node.catches) throw error
      sum++
    }
  }

  node.holds?.forEach(name => add(name, true))
  node.reads?.forEach(name => add(name))
  ;(sum % 2 ? node.ifOdd : node.ifEven)?.forEach(name => add(name))
  if (sum % VALUES === node.throwsOn) throw `thrown by ${node.name}`
  return sum % VALUES
}

/** Programs throw strings, so that two throws by one node are the same outcome. */
export const isPlanned = (error: unknown): error is string =>
  typeof error === 'string' && error.startsWith('thrown by')
