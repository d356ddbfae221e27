import { format } from 'node:util'
import { startTransition } from 'react'
import { flushSync } from 'react-dom'
import { Forest, mapTrees, shifted, toShown } from './Forest.js'
import { History } from './History.js'
import { endOfTask, now, runTask } from './host.js'
import type { CreateLibrary, Library } from './Library.js'
import type { Action, Program, Step, Tree } from './program.js'

/** Longer than React holds a commit back, and than a render's holds last. */
const THROTTLE = 600
const GRACE = 12_000

const countLeaves = (trees: Tree[]): number =>
  trees.reduce((sum, tree) => sum + ('style' in tree ? 1 : countLeaves(tree.children)), 0)

/** One program, played on one library. It throws at the first thing that is wrong. */
export class Run {
  readonly library: Library
  private readonly history = new History()
  private readonly forests: Forest[] = []
  private readonly paints: string[] = []
  private readonly waits = new Map<string, Promise<void> | undefined>()
  private lastScreen: string[] = []
  private tornCommit?: string[]
  private isExcused = false
  private answers: (() => void)[] = []

  constructor(
    readonly program: Program,
    createLibrary: CreateLibrary,
  ) {
    this.library = createLibrary(program.hasProvider, () => this.nextAnswer())
  }

  async play(): Promise<void> {
    const logs: string[] = []
    const { error } = console
    console.error = (...args) => void logs.push(format(...args))
    let left: string[]
    try {
      await this.perform()
    } finally {
      for (const forest of this.forests.splice(0)) forest.unmount()
      await this.pass(GRACE)
      left = this.library.close()
      await this.pass(THROTTLE)
      console.error = error
    }
    if (logs.length > 0) this.fail(`It logged: ${logs[0]}`)
    if (left.length > 0) this.fail(`It left behind: ${left}`)
  }

  waitFor(key: string): void {
    if (!this.waits.has(key)) {
      this.waits.set(
        key,
        this.nextAnswer().then(() => void this.waits.set(key, undefined)),
      )
    }
    if (this.waits.get(key)) throw this.waits.get(key)
  }

  onCommit(): void {
    if (!this.program.checksCommits) return
    const texts = this.forests.flatMap(forest => forest.texts())
    if (!this.history.explains(texts.map(text => toShown(text, false)))) this.tornCommit ??= texts
  }

  private async perform(): Promise<void> {
    const { forests, history, program } = this
    program.roots.forEach((_, index) => forests.push(new Forest(index, this)))
    await this.settle()

    for (const step of program.steps) {
      this.take(step)
      if (step.tasks > 0) await this.paint()
      for (let task = 1; task < step.tasks && runTask(); task++) await this.paint()
    }
    await this.settle()

    for (const forest of forests) {
      forest.update(trees => mapTrees(trees, () => ({ isHidden: false })))
    }
    await this.settle()
    for (const forest of forests) {
      const texts = forest.texts()
      const shown = texts.flatMap(text => [toShown(text, false), toShown(text, true)])
      if (texts.length !== countLeaves(forest.trees))
        this.fail('It ends with other leaves than it was given.')
      if (!shown.every(each => history.isLatest(each)))
        this.fail('A leaf is out of date in the end.')
    }
  }

  private take({ actions, priority }: Step): void {
    const isUrgent = priority === 'sync' || priority === 'default'
    const act = () => actions.forEach(action => this.act(action, isUrgent))
    if (priority === 'sync') flushSync(act)
    else if (priority === 'transition') startTransition(act)
    else if (priority === 'hook') this.forests[0].startTransition(act)
    else act()
  }

  private act(action: Action, isUrgent: boolean): void {
    const { forests, history, library } = this
    const write = (source: number) => library.write(source, ++history.latest[source])

    if (action.type === 'answer') return this.answer()
    if (action.type === 'write') return write(action.source)
    if (action.type === 'writeWithState') {
      write(action.source)
      const value = history.latest[action.source]
      // As for the two writes below, it takes a transition in one root to make these one moment.
      if (isUrgent || forests.length > 1) return
      return forests[0].setLeast(least => least.with(action.source, value))
    }
    if (action.type === 'writeBoth') {
      const both = () => [action.source, action.other].forEach(write)
      // Each root renders by itself, so across roots only a batch is one update.
      if (action.isBatch || forests.length > 1) library.batch(both)
      else both()
      // Two urgent writes outside a batch are two moments, but half of a transition is none.
      if (action.isBatch || !isUrgent) history.pair(action.source, action.other)
      return
    }

    forests[action.root % forests.length].update(trees => {
      if (action.type === 'append') return [...trees, action.tree]
      if (action.type === 'drop') return trees.slice(1)
      if (action.type === 'shift') return mapTrees(trees, shifted)
      if (action.type === 'shiftSlow')
        return mapTrees(trees, tree => ('style' in tree && tree.isSlow ? shifted(tree) : {}))
      if (action.type === 'rerender') return [...trees]
      return mapTrees(trees, tree => ('style' in tree ? {} : { isHidden: !tree.isHidden }))
    })
  }

  private nextAnswer(): Promise<void> {
    return new Promise(resolve => this.answers.push(resolve))
  }

  private answer(): void {
    for (const resolve of this.answers.splice(0)) resolve()
  }

  /** Lets React finish, and answers every request. */
  private async settle(): Promise<void> {
    for (let round = 0; round < 100; round++) {
      await this.pass(THROTTLE)
      if (this.answers.length === 0) return
      this.answer()
    }
    this.fail('It never stops asking.')
  }

  private async pass(duration: number): Promise<void> {
    const deadline = now() + duration
    await this.paint()
    for (let tasks = 0; runTask(deadline); tasks++) {
      // React 19 may retry sibling boundaries in turn, with no pause, for as long as they wait.
      if (tasks > 200 && this.answers.length > 0) return
      if (tasks > 5000) this.fail('It never comes to rest.')
      await this.paint()
    }
  }

  private async paint(): Promise<void> {
    await endOfTask()
    const { history, library, paints, program, tornCommit } = this
    if (tornCommit) this.fail(`An effect saw a tear.\n${tornCommit.join('  ')}`)
    const screens = this.forests.map(forest => forest.texts())
    const least = this.forests[0]?.least()
    const paint = `${screens.map(texts => texts.join('  ')).join('  |  ')}  (${least})`
    if (paint === paints.at(-1)) return
    paints.push(paint)

    // React's own state disagrees too, when a leaf mounts or moves beside a deferred value that is behind.
    const [before, after] = [this.lastScreen, (this.lastScreen = screens.flat())]
    const isBehind = (text: string) => toShown(text, true).value !== toShown(text, false).value
    const leavesOf = (texts: string[]) => String(texts.map(text => text.split(',', 3)))
    this.isExcused =
      before.some(isBehind) && (this.isExcused || leavesOf(after) !== leavesOf(before))

    for (const texts of library.spansRoots ? [screens.flat()] : screens) {
      const explains = (isDeferred: boolean, floor?: number[]) =>
        history.explains(
          texts.map(text => toShown(text, isDeferred)),
          floor,
        )
      if (!explains(false)) this.fail('It tore.')
      if (!explains(false, least)) this.fail('React state is ahead of a write of its transition.')
      if (program.defersAll && !this.isExcused && !explains(true))
        this.fail('It tore, behind useDeferredValue.')
    }
  }

  private fail(verdict: string): never {
    throw new Error(
      `${verdict}\nThe paints, as formula,a,b,value,deferred, and the React state:\n${this.paints.join('\n')}`,
    )
  }
}
