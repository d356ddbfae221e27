/** @jest-environment jsdom */
import './host.js'
import { ionium } from './ionium.js'
import type { Action, Leaf, Priority, Program, Step, Tree } from './program.js'
import { Run } from './Run.js'

// Programs that the random tester comes upon too rarely for its short run.

const leaf = (style: Leaf['style'], formula: Leaf['formula'], a: number, b = a): Leaf => ({
  a,
  b,
  formula,
  isDeferred: true,
  isMemo: true,
  isSlow: false,
  style,
})
const source = (a: number) => leaf('source', 'value', a)
const slow = (given: Leaf): Leaf => ({ ...given, isSlow: true })
const gate = (a: number): Tree => ({ a, children: [], isHidden: false, wrapper: 'gate' })

const step = (priority: Priority, tasks: number, ...actions: Action[]): Step => ({
  actions,
  priority,
  tasks,
})
const write = (source: number): Action => ({ source, type: 'write' })
const writeBoth = (source: number, other: number): Action => ({
  isBatch: false,
  other,
  source,
  type: 'writeBoth',
})
const append = (tree: Tree, root = 0): Action => ({ root, tree, type: 'append' })

const play = (program: Partial<Program> & Pick<Program, 'roots' | 'steps'>) =>
  new Run({ defersAll: false, hasProvider: true, isStrict: false, ...program }, ionium).play()

test('a view whose input has been destroyed is still compared with the other root', async () => {
  const shift: Action = { root: 0, type: 'shift' }
  const plain = { isDeferred: false, isMemo: false }
  const roots = [[{ ...leaf('inlineOverShared', 'branch', 2), ...plain }], []]
  const steps = [
    step('sync', 0, shift, append({ ...source(2), ...plain }, 1)),
    step('hook', 0, writeBoth(3, 2), writeBoth(4, 3), write(0)),
    step('sync', 0, shift, write(0)),
  ]
  await expect(play({ roots, steps })).resolves.toBeUndefined()
})

test('a new view that agrees by chance is still compared once a later one is pending', async () => {
  const plain = { isDeferred: false, isMemo: false }
  const roots = [
    [],
    [slow(leaf('ion', 'branch', 2, 1)), { ...leaf('ion', 'pair', 1, 0), ...plain }],
  ]
  const steps = [
    step('sync', 2, writeBoth(1, 1)),
    step('default', 0, write(2)),
    step('transition', 0, write(2)),
    step('default', 4, append({ ...leaf('inlineOverStandalone', 'both', 1, 2), ...plain })),
    step('transition', 3, write(2)),
  ]
  await expect(play({ roots, steps })).resolves.toBeUndefined()
})

test('a view reveals the unseen write that it was built on, though another has replaced that', async () => {
  const roots = [[leaf('ion', 'both', 1, 2), leaf('ion', 'both', 4, 2), source(1), gate(4)]]
  const steps = [
    step('hook', 1, write(4)),
    step('hook', 3, writeBoth(1, 2)),
    step('default', 1, write(4), { isBatch: true, other: 2, source: 2, type: 'writeBoth' }),
  ]
  await expect(play({ roots, steps })).resolves.toBeUndefined()
})

test('a view that was sent before its reader was hidden is compared when that is revealed', async () => {
  const plain = (given: Leaf): Leaf => ({ ...given, isDeferred: false, isMemo: false })
  const gated = { ...gate(2), children: [plain(leaf('ion', 'both', 2, 3))] }
  const roots = [[source(3), source(2), gate(4)], [gated]]
  const steps = [
    step('sync', 4, write(3)),
    step('sync', 4, write(2)),
    step('transition', 4, writeBoth(3, 4)),
    step('sync', 4, write(2)),
  ]
  await expect(play({ roots, steps })).resolves.toBeUndefined()
})

describe.each([true, false])('with a provider: %s', hasProvider => {
  // A suspended transition writes source 2, and so hides a later write to source 3 from the reader.
  describe.each([
    ['has dropped', leaf('sharedSelector', 'branch', 2, 3), 0],
    ['has dropped, once React has begun on it', leaf('ion', 'branch', 2, 3), 4],
    ['masks', leaf('functionAtom', 'both', 2, 3), 1],
  ])('a write that an earlier transition %s', (_, reader, tasks) => {
    const roots = [[reader, source(0), source(1), gate(0)]]
    const first = step('transition', tasks, writeBoth(0, 2))

    test('keeps the other writes of its transition waiting', async () => {
      const steps = [first, step('transition', 4, writeBoth(1, 3))]
      await expect(play({ hasProvider, roots, steps })).resolves.toBeUndefined()
    })

    test('keeps the React state of its transition waiting', async () => {
      const steps = [first, step('transition', 4, { source: 3, type: 'writeWithState' })]
      await expect(play({ hasProvider, roots, steps })).resolves.toBeUndefined()
    })
  })

  test('a transition that keeps a pending result does not show without that', async () => {
    const roots = [[leaf('ion', 'pick', 2, 0), source(2), gate(0)]]
    const steps = [step('transition', 4, write(0)), step('transition', 4, write(2))]
    await expect(play({ hasProvider, roots, steps })).resolves.toBeUndefined()
  })

  test('a transition does not pass an urgent write that hides its own, and that React delays', async () => {
    const roots = [[leaf('asyncIon', 'value', 1), leaf('ion', 'pick', 2, 3)]]
    const steps = [
      step('default', 1, write(2)),
      step('default', 0, write(1)),
      step('transition', 0, { source: 3, type: 'writeWithState' }),
    ]
    await expect(play({ hasProvider, roots, steps })).resolves.toBeUndefined()
  })

  // React takes its lanes in a cycle, and once in each a later transition goes ahead of an earlier one.
  test.each<[string, Action]>([
    ['mounts', append(leaf('ion', 'value', 1))],
    ['moves', { root: 0, type: 'shift' }],
  ])('effects see no tear if a transition that %s readers passes a write', async (_, action) => {
    const roots = [[0, 1, 2].map(a => slow(leaf('ion', 'pair', a, 1)))]
    const steps = [step('transition', 3, write(1)), step('transition', 4, action)]
    for (let lanes = 0; lanes < 20; lanes++) {
      const others = Array(lanes % 3).fill(step('transition', 20, { root: 0, type: 'rerender' }))
      const program = { checksCommits: true, hasProvider, roots, steps: [...others, ...steps] }
      await expect(play(program)).resolves.toBeUndefined()
    }
  })

  test('a reader that was hidden with a write on its way is revealed with the newest value', async () => {
    const toggle = step('default', 40, { root: 0, type: 'toggle' })
    const roots = [[source(1), { ...gate(0), children: [source(1)], wrapper: 'activity' } as Tree]]
    const steps = [step('transition', 0, write(1)), toggle, step('default', 40, write(1)), toggle]
    const program = { checksCommits: true, hasProvider, roots, steps }
    await expect(play(program)).resolves.toBeUndefined()
  })

  test('a transition goes as a whole, though an urgent render has hidden a reader that it waits for', async () => {
    const gated = { ...gate(4), children: [slow(leaf('query', 'value', 0))] }
    const roots = [[leaf('ion', 'pick', 1, 3), slow(leaf('ion', 'parity', 4)), gated]]
    const steps = [
      step('transition', 1, writeBoth(0, 3)),
      step('sync', 0, { root: 0, type: 'shiftSlow' }),
    ]
    await expect(play({ hasProvider, roots, steps })).resolves.toBeUndefined()
  })

  test('a reader whose source wakes in its commit catches up together with the others', async () => {
    const roots = [[slow(source(2)), leaf('ion', 'pair', 0, 3)]]
    const steps = [
      step('transition', 2, { root: 0, type: 'shiftSlow' }),
      step('default', 1, write(3)),
    ]
    await expect(play({ checksCommits: true, hasProvider, roots, steps })).resolves.toBeUndefined()
  })

  test('a new atom that returns the store of another agrees with the readers of that', async () => {
    const steps = [
      step('hook', 1, write(2)),
      step('default', 4, append(leaf('sharedStore', 'value', 2))),
    ]
    await expect(
      play({ hasProvider, roots: [[source(2), gate(2)]], steps }),
    ).resolves.toBeUndefined()
  })

  test('a reader is compared with a value that its source has slept through', async () => {
    const roots = [[leaf('inlineOverStandalone', 'branch', 2, 3)]]
    const steps = [
      step('default', 4, writeBoth(3, 2)),
      step('transition', 4, writeBoth(4, 4), append(slow(leaf('actor', 'parity', 2)))),
      step('default', 0, write(2)),
      step('transition', 0, write(2)),
    ]
    await expect(play({ hasProvider, roots, steps })).resolves.toBeUndefined()
  })

  test('an inline selector that turns to other data agrees with a later reader of that', async () => {
    const first = slow(leaf('inlineOverStandalone', 'value', 0))
    const roots = [[first, slow(leaf('ion', 'value', 3)), slow(leaf('actor', 'value', 0))]]
    const steps = [
      step('transition', 2, { root: 0, type: 'shiftSlow' }),
      step('default', 1, write(1)),
    ]
    await expect(play({ defersAll: true, hasProvider, roots, steps })).resolves.toBeUndefined()
  })

  test('an atom that a render has created follows an unseen write, and not an earlier one that waits', async () => {
    const readers = [leaf('readyAsyncIon', 'pair', 1, 4), source(4), source(3)]
    const steps = [
      step('transition', 3, ...readers.map(reader => append(slow(reader)))),
      step('default', 2, write(4)),
      step('default', 1, write(1)),
    ]
    const roots = [[leaf('ion', 'parity', 4)]]
    await expect(play({ defersAll: true, hasProvider, roots, steps })).resolves.toBeUndefined()
  })

  test('a kept value stands, though another node has dropped an input that was written in between', async () => {
    const others = [0, 1, 2, 3, 4, 0].map(b => leaf('ion', 'value', 1, b))
    const readers = [leaf('sharedStore', 'value', 0), leaf('ion', 'pick', 4, 3), ...others]
    const steps = [
      step('transition', 3, ...readers.map(reader => append(slow(reader)))),
      step('default', 2, write(0)),
      step('default', 2, write(3)),
      step('default', 2, write(4)),
    ]
    const roots = [[source(0), source(4)]]
    await expect(play({ defersAll: true, hasProvider, roots, steps })).resolves.toBeUndefined()
  })

  describe.each([
    'ionWithInjector',
    'ionWithStore',
    'sharedStore',
    'inlineOverInjector',
    'readyAsyncIon',
    'functionWithHook',
    'inlineOverStandalone',
  ] as const)('a deferred reader of the style %s agrees with one that is mounted', style => {
    const writes = Array.from({ length: 6 }, () => step('default', 1, write(1)))

    test('when it mounts during writes', async () => {
      const readers = [0, 1, 2].map(b => append(slow(leaf(style, 'pair', 1, b))))
      const steps = [step('transition', 2, append(slow(source(4))), ...readers), ...writes]
      const program = {
        checksCommits: true,
        defersAll: true,
        hasProvider,
        roots: [[source(1)]],
        steps,
      }
      await expect(play(program)).resolves.toBeUndefined()
    })

    test('when it moves to the data that is being written', async () => {
      const roots = [[source(1), slow(leaf('ion', 'value', 3)), slow(leaf(style, 'value', 0))]]
      const steps = [step('transition', 2, { root: 0, type: 'shiftSlow' }), ...writes]
      await expect(play({ defersAll: true, hasProvider, roots, steps })).resolves.toBeUndefined()
    })
  })
})
