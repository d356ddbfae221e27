import fc from 'fast-check'

/** Sources 0 to 2 are keyed atoms, 3 is a standalone atom, and 4 a function atom. Writes count up. */
export const SOURCES = 5

export type Get = (source: number) => number

/** What a leaf may show. Some hide a change of their inputs, and some switch between them. */
export const formulas = {
  value: (get: Get, a: number) => get(a),
  pair: (get: Get, a: number, b: number) => get(a) * 100 + get(b),
  parity: (get: Get, a: number) => get(a) % 2,
  both: (get: Get, a: number, b: number) => (1 - (get(a) % 2)) * (get(b) % 2),
  pick: (get: Get, a: number, b: number) => (get(a) % 2 ? 1 : get(b) % 2),
  branch: (get: Get, a: number, b: number) => (get(a) % 2 ? 0 : get(b)),
}

export const STYLES = [
  'source',
  'ion',
  'ionWithInjector',
  'ionWithStore',
  'sharedStore',
  'injectedStore',
  'inlineOverInjector',
  'query',
  'sharedSelector',
  'inlineSelector',
  'inlineOverShared',
  'functionAtom',
  'functionWithHook',
  'standalone',
  'inlineOverStandalone',
  'instance',
  'actor',
  'asyncFunction',
  'asyncIon',
  'readyAsyncIon',
  'scoped',
] as const

export interface Leaf {
  style: (typeof STYLES)[number]
  formula: keyof typeof formulas
  a: number
  b: number
  isMemo: boolean
  isSlow: boolean
  isDeferred: boolean
}

/** Whether a leaf suspends until an answer comes. */
export const waits = ({ style }: Pick<Leaf, 'style'>): boolean =>
  style === 'query' || style === 'asyncFunction' || style === 'asyncIon'

export interface Branch {
  /** A `gate` suspends, until the next answer, whenever `a` is odd. A `scope` provides `a`. */
  wrapper: 'suspense' | 'activity' | 'gate' | 'scope'
  a: number
  isHidden: boolean
  children: Tree[]
}

export type Tree = Leaf | Branch

/** `hook` is the `startTransition` of `useTransition`, which also renders urgently. */
export type Priority = 'sync' | 'default' | 'transition' | 'hook'

export type Action =
  | { type: 'write' | 'writeWithState'; source: number }
  | { type: 'writeBoth'; source: number; other: number; isBatch: boolean }
  | { type: 'append'; root: number; tree: Tree }
  | { type: 'drop' | 'shift' | 'shiftSlow' | 'toggle' | 'rerender'; root: number }
  | { type: 'answer' }

export interface Step {
  priority: Priority
  actions: Action[]
  /** How many of React's tasks follow. With none, the next step is in the same task. */
  tasks: number
}

export interface Program {
  /** Whether every leaf is deferred, and their deferred values must agree. */
  defersAll: boolean
  /** Whether every commit must agree, as effects see it, and not only every paint. */
  checksCommits?: boolean
  hasProvider: boolean
  isStrict: boolean
  roots: Tree[][]
  steps: Step[]
}

const anySource = fc.nat(SOURCES - 1)
const anyRoot = fc.nat(1)
const anyLeaf = fc.record({
  style: fc.constantFrom(...STYLES),
  formula: fc.constantFrom(...(Object.keys(formulas) as Leaf['formula'][])),
  a: anySource,
  b: anySource,
  isMemo: fc.boolean(),
  isSlow: fc.boolean(),
  isDeferred: fc.boolean(),
})

function anyTree(depth: number): fc.Arbitrary<Tree> {
  if (depth === 0) return anyLeaf
  const anyBranch = fc.record({
    wrapper: fc.constantFrom('suspense', 'activity', 'gate', 'scope'),
    a: anySource,
    isHidden: fc.boolean(),
    children: fc.array(anyTree(depth - 1), { maxLength: 3 }),
  })
  return fc.oneof({ arbitrary: anyLeaf, weight: 2 }, { arbitrary: anyBranch, weight: 1 })
}

const anyWrite: fc.Arbitrary<Action> = fc.record({
  type: fc.constantFrom('write', 'writeWithState'),
  source: anySource,
})
const anyPair: fc.Arbitrary<Action> = fc.record({
  type: fc.constant('writeBoth'),
  source: anySource,
  other: anySource,
  isBatch: fc.boolean(),
})
const anyAppend = (tree: fc.Arbitrary<Tree>): fc.Arbitrary<Action> =>
  fc.record({ type: fc.constant('append'), root: anyRoot, tree })
const anyAction: fc.Arbitrary<Action> = fc.oneof(
  anyWrite,
  anyWrite,
  anyAppend(anyTree(1)),
  anyPair,
  fc.record({
    type: fc.constantFrom('drop', 'shift', 'shiftSlow', 'toggle', 'rerender'),
    root: anyRoot,
  }),
  fc.record({ type: fc.constantFrom('answer', 'shift', 'toggle'), root: anyRoot }),
)

const anyStep = (priorities: Priority[], action: fc.Arbitrary<Action>, least = 0) =>
  fc.record({
    priority: fc.constantFrom(...priorities),
    actions: fc.array(action, { minLength: 1, maxLength: 3 }),
    tasks: fc.integer({ min: least, max: 4 }),
  })

const anyMixedProgram = fc.record({
  defersAll: fc.constant(false),
  hasProvider: fc.constantFrom(true, true, false),
  isStrict: fc.boolean(),
  roots: fc.array(fc.array(anyTree(2), { maxLength: 5 }), { minLength: 1, maxLength: 2 }),
  steps: fc.array(anyStep(['sync', 'default', 'transition', 'hook'], anyAction), { maxLength: 8 }),
})

// Deferred values can agree only if all are deferred, and if what mounts or moves them is not urgent.
const anyDeferredLeaf = anyLeaf.map(leaf => ({
  ...leaf,
  // An atom cannot be run on the earlier state of a store that it injects, as docs/limits.md says.
  style: waits(leaf) || leaf.style === 'injectedStore' ? 'source' : leaf.style,
  isDeferred: true,
}))
const anyDeferredProgram = fc.record({
  checksCommits: fc.constant(true),
  defersAll: fc.constant(true),
  hasProvider: fc.constantFrom(true, true, false),
  isStrict: fc.boolean(),
  roots: fc.tuple(fc.array(anyDeferredLeaf, { maxLength: 6 })),
  steps: fc
    .tuple(
      fc.oneof(
        fc.array(anyAppend(anyDeferredLeaf), { minLength: 1, maxLength: 12, size: 'max' }),
        fc.constant<Action[]>([{ type: 'shiftSlow', root: 0 }]),
      ),
      fc.integer({ min: 1, max: 3 }),
      fc.array(anyStep(['default'], anyWrite, 1), { maxLength: 8 }),
    )
    .map(([actions, tasks, writes]): Step[] => [
      { priority: 'transition', actions, tasks },
      ...writes,
    ]),
})

// A transition's write is in the middle of its render when another transition moves or mounts leaves.
const shift = fc.constant<Action>({ type: 'shift', root: 0 })
const anySlowLeaf = anyDeferredLeaf.map(leaf => ({ ...leaf, isSlow: true }))
const anyOvertakingProgram = fc.boolean().chain(hasProvider =>
  fc.record({
    checksCommits: fc.constant(true),
    // The write is hurried, and what is left of its transition moves only some deferred values ahead.
    defersAll: fc.constant(false),
    hasProvider: fc.constant(hasProvider),
    isStrict: fc.boolean(),
    roots: fc.tuple(fc.array(anySlowLeaf, { minLength: 2, maxLength: 6 })),
    steps: fc.tuple(
      anyStep(['transition'], anyWrite, 1),
      // Under a provider, effects can see a moved leaf ahead. docs/react-binding.md has that open fault.
      anyStep(['transition'], fc.oneof(anyAppend(anySlowLeaf), ...(hasProvider ? [] : [shift]))),
    ),
  }),
)

// An `<Activity>` hides while a write is on its way, and is revealed once later ones have been shown.
const toggle: Step = { priority: 'default', actions: [{ type: 'toggle', root: 0 }], tasks: 40 }
const anyRevealingProgram = fc.record({
  checksCommits: fc.constant(true),
  defersAll: fc.constant(true),
  hasProvider: fc.constantFrom(true, true, false),
  isStrict: fc.boolean(),
  roots: fc
    .tuple(fc.array(anyDeferredLeaf, { maxLength: 3 }), fc.array(anyDeferredLeaf, { maxLength: 3 }))
    .map(([leaves, children]): Tree[][] => [
      [...leaves, { wrapper: 'activity', a: 0, isHidden: false, children }],
    ]),
  steps: fc
    .tuple(anyStep(['transition', 'default'], anyWrite), anyStep(['default'], anyWrite))
    .map(([first, second]) => [first, toggle, { ...second, tasks: 40 }, toggle]),
})

// Transitions overlap while a gate holds one back, and these formulas hide a part of the next.
const anyGate: fc.Arbitrary<Tree> = fc.record({
  wrapper: fc.constant('gate'),
  a: anySource,
  isHidden: fc.constant(false),
  children: fc.constant([]),
})
const anyHidingLeaf = fc
  .tuple(anyLeaf, fc.constantFrom('both', 'branch', 'pick', 'value'))
  .map(([leaf, formula]): Leaf => ({ ...leaf, formula }))
const anyOverlappingProgram = fc.record({
  defersAll: fc.constant(false),
  hasProvider: fc.constantFrom(true, true, false),
  isStrict: fc.boolean(),
  roots: fc
    .tuple(fc.array(anyHidingLeaf, { minLength: 1, maxLength: 4 }), anyGate)
    .map(([leaves, gate]) => [[...leaves, gate]]),
  steps: fc.array(
    anyStep(['transition', 'transition', 'hook', 'default'], fc.oneof(anyPair, anyPair, anyAction)),
    { minLength: 2, maxLength: 5 },
  ),
})

/** A transition that does no more than render some leaves again moves their deferred values ahead. */
function changesLeaves({ roots, steps }: Program): boolean {
  return steps[0].actions[0].type === 'append' || roots[0].some(leaf => (leaf as Leaf).isSlow)
}

export const anyProgram: fc.Arbitrary<Program> = fc.oneof(
  { arbitrary: anyMixedProgram, weight: 12 },
  { arbitrary: anyOverlappingProgram, weight: 2 },
  { arbitrary: anyDeferredProgram.filter(changesLeaves), weight: 2 },
  { arbitrary: anyOvertakingProgram, weight: 1 },
  { arbitrary: anyRevealingProgram, weight: 1 },
)
