import fc from 'fast-check'
import { atom, createEcosystem, defineScope, injectStore, ion } from 'ionium'
import { injectHistory, transaction } from 'ionium/history'

// Nested scopes, transactions and undo, against a model that is a map of cells and two stacks.

const board = defineScope<number>('board')
const column = defineScope<number>('column', { parent: board })

/** The values of a cell's scopes: none, a board's, or a board's and a column's. */
const PLACES = [[], [0], [1], [0, 0], [0, 1], [1, 0]]
type Cells = Map<string, number>

type Action =
  | { type: 'write' | 'read' | 'ignore'; place: number[]; value: number }
  | { type: 'transaction'; actions: Action[]; fails: boolean }
type Step =
  | Action
  | { type: 'undo' | 'redo' | 'begin' | 'commit' | 'cancel' }
  | { type: 'end'; place: number[] }

const anyPlace = fc.constantFrom(...PLACES)
const anyAction = (depth: number): fc.Arbitrary<Action> => {
  const types =
    depth === 2 ? (['write', 'write', 'ignore'] as const) : (['write', 'write', 'read'] as const)
  const plain = fc.record({ type: fc.constantFrom(...types), place: anyPlace, value: fc.nat(3) })
  if (depth === 0) return plain
  const actions = fc.array(anyAction(depth - 1), { maxLength: 4 })
  return fc.oneof(
    plain,
    fc.record({ type: fc.constant('transaction' as const), actions, fails: fc.boolean() }),
  )
}
const anyStep: fc.Arbitrary<Step> = fc.oneof(
  { arbitrary: anyAction(2), weight: 5 },
  {
    arbitrary: fc.record({
      type: fc.constantFrom('undo', 'undo', 'redo', 'begin', 'commit', 'cancel'),
    }),
    weight: 4,
  },
  fc.record({ type: fc.constant('end' as const), place: anyPlace }),
)

class Model {
  cells: Cells = new Map()
  past: Cells[] = []
  future: Cells[] = []
  /** What the cells were before this flush, and before each open step. */
  open: Cells[] = [new Map()]

  get = (place: number[]) => this.cells.get(`${place}`) ?? 0

  /** A cell and its parents' cells, as digits. */
  sum = (place: number[]): number =>
    this.get(place) + (place.length > 0 ? 10 * this.sum(place.slice(0, -1)) : 0)

  write(place: number[], value: number) {
    const step = this.open.at(-1)!
    if (!step.has(`${place}`) && value !== this.get(place)) step.set(`${place}`, this.get(place))
    this.cells.set(`${place}`, value)
  }

  changesIn = (step: Cells) =>
    new Map([...step].filter(([key, old]) => old !== (this.cells.get(key) ?? 0)))

  commit() {
    const inner = this.open.pop()!
    this.open.push(new Map([...inner, ...this.open.pop()!]))
  }

  endFlush() {
    const step = this.changesIn(this.open[0])
    this.open[0] = new Map()
    if (step.size > 0) [this.past, this.future] = [[...this.past, step], []]
  }

  swap(step: Cells): Cells {
    const present = new Map([...step.keys()].map(key => [key, this.cells.get(key) ?? 0]))
    for (const [key, value] of step) this.cells.set(key, value)
    return present
  }

  move(from: 'past' | 'future', to: 'past' | 'future') {
    while (this.open.length > 1) this.commit()
    this.endFlush()
    if (this[from].length > 0) this[to].push(this.swap(this[from].pop()!))
  }
}

function play(steps: Step[]) {
  const ecosystem = createEcosystem({ ssr: true })
  const model = new Model()
  const ran = new Set<string>()
  const cells = [
    atom('cell', 0),
    board.atom('cell', () => injectStore(0)),
    column.atom('cell', 0),
  ] as any[]
  const sums: any[] = [ion, board.ion.bind(board), column.ion.bind(column)].map(
    (define: any, depth) =>
      define('sum', ({ get }: any) => {
        ran.add(`${[board, column].slice(0, depth).map(scope => get(scope))}`)
        return get(cells[depth]) + (depth > 0 ? 10 * get(sums[depth - 1]) : 0)
      }),
  )
  const at = (templates: any[], place: number[]) =>
    ecosystem.getInstance(
      place.length > 0 ? templates[place.length].in(...place) : templates[0],
      [],
    )
  const history = ecosystem.getInstance(atom('history', () => injectHistory(cells)))
  const handles: { cancel(): void; commit(): void }[] = []
  let hasRead: boolean

  function act(action: Action) {
    if (action.type === 'transaction') {
      const [before, open] = [new Map(model.cells), model.open.map(step => new Map(step))]
      const run = () => {
        action.actions.forEach(act)
        if (action.fails) throw 'failed'
      }
      try {
        transaction(ecosystem, run)
      } catch (error) {
        if (error !== 'failed') throw error
        // A write that was taken back still marks where an open step began.
        model.cells = before
        model.open = model.open.map((step, depth) => new Map([...step, ...open[depth]]))
      }
    } else if (action.type === 'read') {
      hasRead = true
      expect(at(sums, action.place).getState()).toBe(model.sum(action.place))
    } else if (action.type === 'ignore') {
      history.exports.ignore(() => at(cells, action.place).setState(action.value))
      model.cells.set(`${action.place}`, action.value)
    } else {
      at(cells, action.place).setState(action.value)
      model.write(action.place, action.value)
    }
  }

  const check = () => {
    const found = PLACES.map(place => at(sums, place).getState()).join()
    if (found !== PLACES.map(model.sum).join()) expect(found).toBe(PLACES.map(model.sum).join())
  }
  check()

  for (const step of steps) {
    ran.clear()
    hasRead = false
    if (step.type === 'undo' || step.type === 'redo') {
      history.exports[step.type]()
      handles.length = 0
      if (step.type === 'undo') model.move('past', 'future')
      else model.move('future', 'past')
    } else if (step.type === 'begin') {
      handles.push(history.exports.begin())
      model.open.push(new Map())
    } else if (step.type === 'commit' || step.type === 'cancel') {
      if (handles.length === 0) continue
      handles.pop()![step.type]()
      if (step.type === 'commit') model.commit()
      else model.swap(model.changesIn(model.open.pop()!))
    } else if (step.type === 'end') {
      // Destruction is no write, so an open step would not know of it.
      if (step.place.length === 0 || handles.length > 0) continue
      ;([board, column][step.place.length - 1] as any).end(ecosystem, ...step.place)
      for (const key of model.cells.keys())
        if (key.startsWith(`${step.place}`)) model.cells.delete(key)
    } else {
      act(step as Action)
    }
    model.endFlush()

    if (step.type === 'transaction' && step.fails && !hasRead) expect([...ran]).toEqual([])
    check()
    if (handles.length === 0) {
      expect(history.getState()).toEqual({
        canRedo: model.future.length > 0,
        canUndo: model.past.length > 0,
      })
    }
  }

  for (const value of [0, 1]) board.end(ecosystem, value)
  expect(Object.keys(ecosystem.viewGraph()).sort()).toEqual(['cell', 'history', 'sum'])
  ecosystem.destroy()
}

// `RUNS=100000` plays the long series.
test('scopes, transactions and undo agree with the model', () => {
  fc.assert(fc.property(fc.array(anyStep, { maxLength: 20, size: 'max' }), play), {
    numRuns: Number(process.env.RUNS ?? 500),
    seed: 16,
  })
}, 3_600_000)
