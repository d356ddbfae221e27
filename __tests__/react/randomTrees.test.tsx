/** @jest-environment jsdom */
import fc from 'fast-check'
import { Activity, memo, type ReactNode } from 'react'
import {
  api,
  atom,
  type AtomGetters,
  ion,
  useAtomInstance,
  useAtomSelector,
  useAtomState,
  useAtomValue,
} from 'ionium/react'
import { Loading } from './support/components.js'
import { advance, paragraphs, perform, show, showStrict, unmount } from './support/page.js'
import { deferred } from './support/requests.js'
import { ecosystem, nodeIds } from './support/sandbox.js'

const IDS = [0, 1, 2]

/** The answer that requests for each id are waiting for. */
let responses: ReturnType<typeof deferred<void>>[]

const cell = atom('cell', (_id: number) => 0, { ttl: 0 })
const mirror = ion('mirror', ({ get }, id: number) => get(cell, [id]), { ttl: 0 })
const remote = ion(
  'remote',
  ({ get }, id: number) => api(get(mirror, [id])).setPromise(responses[id].promise),
  { ttl: 0 },
)
const selectMirror = ({ get }: AtomGetters, id: number) => get(mirror, [id])

/** Ways to read the cell with a given id, each through one hook call. */
const hooks: Record<string, (id: number) => number> = {
  useValue: id => useAtomValue(cell, [id]),
  useStateTuple: id => useAtomState(mirror, [id])[0],
  useInstance: id => useAtomInstance(mirror, [id], { subscribe: true }).getState(),
  useSuspending: id => useAtomValue(remote, [id]),
  useStableSelector: id => useAtomSelector(selectMirror, id),
  useInlineSelector: id => useAtomSelector(({ get }) => ({ value: get(mirror, [id]) })).value,
}

type Leaf = { hook: string; id: number }
type Branch = { wrapper: 'plain' | 'suspense' | 'activity'; isHidden: boolean; children: Tree[] }
type Tree = Leaf | Branch

const Reader = memo(({ hook, id }: Leaf) => <p>{`${id}=${hooks[hook](id)}`}</p>)

function toElements(trees: Tree[], mayHide: boolean): ReactNode {
  return trees.map((tree, index) => {
    if ('hook' in tree) return <Reader key={`${index}${tree.hook}`} {...tree} />
    const children = toElements(tree.children, mayHide)
    if (tree.wrapper === 'suspense') return <Loading key={index}>{children}</Loading>
    if (tree.wrapper === 'plain' || !Activity) return <div key={index}>{children}</div>
    return (
      <Activity key={index} mode={mayHide && tree.isHidden ? 'hidden' : 'visible'}>
        {/* Without a boundary, React 19.3 never cleans up what it removes from a hidden tree. */}
        <Loading>{children}</Loading>
      </Activity>
    )
  })
}

const leavesOf = (trees: Tree[]): Leaf[] =>
  trees.flatMap(tree => ('hook' in tree ? tree : leavesOf(tree.children)))

/** The same tree with other ids and visibility, so that its components update in place. */
const shift = (tree: Tree): Tree =>
  'hook' in tree
    ? { ...tree, id: (tree.id + 1) % IDS.length }
    : { ...tree, isHidden: !tree.isHidden, children: tree.children.map(shift) }

const anyId = fc.constantFrom(...IDS)
const anyLeaf = fc.record({ hook: fc.constantFrom(...Object.keys(hooks)), id: anyId })
const anyTrees = (depth: number): fc.Arbitrary<Tree[]> =>
  fc.array(depth ? fc.oneof(anyLeaf, anyBranch(depth)) : anyLeaf, { minLength: 1, maxLength: 3 })
const anyBranch = (depth: number) =>
  fc.record({
    wrapper: fc.constantFrom('plain', 'suspense', 'activity'),
    isHidden: fc.boolean(),
    children: anyTrees(depth - 1),
  })
const anyStep = fc.oneof(
  fc.record({ type: fc.constant('replace'), trees: anyTrees(2) }),
  fc.record({ type: fc.constantFrom('write', 'respond', 'reload', 'destroy'), id: anyId }),
  fc.record({ type: fc.constantFrom('write', 'shift', 'wait'), id: anyId }),
)
const anyScenario = fc.record({
  initial: anyTrees(2),
  steps: fc.array(anyStep, { minLength: 1, maxLength: 15, size: 'max' }),
  endsLoaded: fc.boolean(),
})

test.each([
  ['', show],
  [' under StrictMode', showStrict],
])(
  'random trees show current values and leave an empty graph%s',
  async (_, showPage) => {
    const property = fc.asyncProperty(anyScenario, async ({ initial, steps, endsLoaded }) => {
      responses = IDS.map(() => deferred())
      const values = IDS.map(() => 0)
      const releases = IDS.map(id => ecosystem.getInstance(cell, [id]).addDependent())
      let trees = initial
      const showTrees = (next: Tree[], mayHide = true) =>
        showPage(<Loading>{toElements((trees = next), mayHide)}</Loading>)
      const respondToAll = () => perform(() => responses.forEach(response => response.resolve()))
      const actions = {
        write: (id: number) =>
          perform(() => ecosystem.getInstance(cell, [id]).setState(++values[id])),
        respond: (id: number) => perform(responses[id].resolve),
        reload: (id: number) =>
          perform(() => {
            responses[id].resolve()
            responses[id] = deferred()
            ecosystem.find(remote, [id])?.invalidate()
          }),
        destroy: async (id: number) => {
          await perform(() => ecosystem.find(mirror, [id])?.destroy(true))
          await advance()
        },
        shift: () => showTrees(trees.map(shift)),
        wait: () => advance(30_000),
      }

      await showTrees(initial)
      for (const step of steps) {
        await (step.type === 'replace' ? showTrees(step.trees) : actions[step.type](step.id))
        const allowed = ['loading', ...IDS.map(id => `${id}=${values[id]}`)]
        expect(allowed).toEqual(expect.arrayContaining(paragraphs()))
      }

      if (endsLoaded) {
        await showTrees(trees, false)
        await respondToAll()
        await advance(10_000)
        expect(paragraphs()).toEqual(leavesOf(trees).map(({ id }) => `${id}=${values[id]}`))
        const edges = Object.values(ecosystem.viewGraph()).flatMap(node => node.dependents)
        const hookEdges = edges.filter(edge => edge.operation.startsWith('useAtom'))
        expect(hookEdges).toHaveLength(leavesOf(trees).length)
      }
      unmount()
      if (!endsLoaded) {
        await respondToAll()
        await advance(10_000)
      }
      releases.forEach(release => release())
      expect(nodeIds()).toEqual([])
    })

    await fc.assert(
      property.afterEach(() => {
        unmount()
        ecosystem.wipe()
      }),
      { seed: 20_240, numRuns: 100 },
    )
  },
  120_000,
)
