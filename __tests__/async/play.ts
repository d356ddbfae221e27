import { strict as assert } from 'node:assert'
import fc from 'fast-check'
import { asyncIon, atom, createEcosystem, injectSelf, ion, retryFailed, settle } from 'ionium'
import {
  anyProgram,
  factoryOf,
  type Inputs,
  NODES,
  type Program,
  SOURCES,
  type Step,
} from './program.js'

/** One call of a factory, as seen from outside. */
interface Call {
  readonly answers: (number | Error)[]
  readonly signal: AbortSignal
  /** What it has returned. */
  result?: number
  /** The data that was set after it began. */
  written?: number
}

const pause = async (ticks: number) => {
  while (ticks-- > 0) await null
}

/** One program, on one ecosystem. It throws at the first thing that is wrong. */
class Play {
  private readonly ecosystem = createEcosystem()
  private readonly values = Array<number>(SOURCES).fill(0)
  private readonly calls = Array.from({ length: NODES }, (): Call[] => [])
  private readonly requests: ((answer: number | Error) => void)[] = []
  private readonly watchers = new Map<number, () => void>()
  private readonly problems: string[] = []
  private count = 0
  /** Since the last rest, nothing but refreshes has happened, and they have all worked. */
  private isOnlyRefreshing = false

  private readonly source = atom('source', (index: number) => this.values[index])
  private readonly through = ion(
    'through',
    ({ get }, index: number) => get(this.nodes[index]).data ?? -1,
    { ttl: 0 },
  )
  private readonly nodes: ReturnType<Play['define']>[]

  constructor(private readonly program: Program) {
    this.nodes = program.nodes.map((_, index) => this.define(index))
  }

  async run() {
    const { ecosystem, program } = this
    try {
      this.take({ pause: 0, target: NODES - 1, type: 'watch' })
      const batch: Step[] = []
      for (const step of program.steps) {
        if (step.type !== 'rest') batch.push(step)
        if (step.pause < 0) continue
        ecosystem.batch(() => batch.splice(0).forEach(each => this.take(each)))
        await (step.type === 'rest' ? this.rest() : pause(step.pause))
      }
      await this.rest()

      for (const stop of this.watchers.values()) stop()
      ecosystem.batch(() =>
        [...this.nodes].reverse().forEach(node => ecosystem.find(node)?.destroy()),
      )
      assert.deepEqual(
        Object.keys(ecosystem.viewGraph()).filter(id => !id.startsWith('source')),
        [],
        'Left behind',
      )
      assert.ok(
        this.calls.flat().every(({ signal }) => signal.aborted),
        'A run has outlived its atom',
      )
    } finally {
      ecosystem.destroy()
    }
  }

  private define(index: number) {
    const { isMortal, lines } = this.program.nodes[index]
    return asyncIon<number>(
      `node${index}`,
      ({ get, getInstance, need, needAll, signal }) => {
        // A first load is no refresh, even if a refresh has led to it.
        if (injectSelf().status === 'Initializing') this.isOnlyRefreshing = false
        const last = this.calls[index].at(-1)
        if (last?.signal.aborted === false)
          this.problems.push(`A run of ${index} was replaced, and not aborted`)
        const call: Call = { answers: [], signal }
        this.calls[index].push(call)

        const steps = factoryOf(index, lines, {
          get: source => get(this.source, [source]),
          need: node => need(this.nodes[node]),
          needAll: (a, b) => needAll(this.nodes[a], getInstance(this.nodes[b])),
          through: node => get(this.through, [node]),
        })
        const advance = (answer: number): number | Promise<number> => {
          const step = steps.next(answer)
          return step.done ? (call.result = step.value) : this.ask(call).then(advance)
        }
        return advance(0)
      },
      { ttl: isMortal ? 0 : undefined },
    )
  }

  private ask({ answers }: Call) {
    return new Promise<number>((resolve, reject) =>
      this.requests.push(answer => {
        answers.push(answer)
        if (answer instanceof Error) reject(answer)
        else resolve(answer)
      }),
    )
  }

  private take({ target, type }: Step): void {
    const { ecosystem, requests, watchers } = this
    const index = target % NODES
    const instance = ecosystem.find(this.nodes[index])
    if (type !== 'answer' && type !== 'refresh') this.isOnlyRefreshing = false

    if (type === 'answer' || type === 'fail') {
      requests.splice(target % requests.length, 1)[0]?.(
        type === 'fail' ? new Error(`${++this.count}`) : ++this.count,
      )
    } else if (type === 'write') {
      ecosystem
        .getInstance(this.source, [target % SOURCES])
        .setState((this.values[target % SOURCES] = ++this.count))
    } else if (type === 'setData' && instance) {
      instance.exports.setData(++this.count)
      this.calls[index].at(-1)!.written = this.count
    } else if (type === 'watch' || type === 'unwatch') {
      const stop = watchers.get(index)
      if (type === 'watch') watchers.set(index, this.watch(index))
      else watchers.delete(index)
      stop?.()
    } else if (type === 'refresh') void instance?.exports.refresh()
    else if (type === 'invalidate') instance?.invalidate()
    else if (type === 'destroy') instance?.destroy(true)
    else if (type === 'retry') retryFailed(ecosystem)
  }

  private watch(index: number) {
    const instance = this.ecosystem.getInstance(this.nodes[index])
    let shown = instance.getState().data
    return instance.addDependent({
      callback: () => {
        // The calls are its successor's by now.
        if (instance.status === 'Destroyed') return
        const { data, isLoading } = instance.getState()
        const { result, written } = this.calls[index].at(-1)!
        const isKnown =
          [shown, result, written, undefined].includes(data) || this.isKept(index, data!)
        if (!isKnown) this.problems.push(`${index} showed an outdated answer`)
        if (isLoading && this.isOnlyRefreshing) this.problems.push(`A refresh made ${index} load`)
        shown = data
      },
    })
  }

  /** In a batch, data may come and be kept by a later run before any watcher hears of it. */
  private isKept(index: number, data: number) {
    const { isLoading, isRefreshing, refreshError } = this.ecosystem.get(this.nodes[index])
    const isOwn = this.calls[index].some(
      ({ answers, result, written }) =>
        written === data || (result === data && answers.length === 0),
    )
    return isOwn && (isLoading || isRefreshing || !!refreshError)
  }

  /** Answers everything, and compares each node with the model. */
  private async rest() {
    const { ecosystem, requests } = this
    let isSettled = false
    void settle(ecosystem).then(() => (isSettled = true))
    for (let round = 0; await pause(20), requests.length > 0; round++) {
      assert.ok(round < 2000, 'It never comes to rest')
      requests.shift()!(++this.count)
    }
    assert.deepEqual(this.problems, [])
    assert.ok(isSettled, 'settle is still waiting')

    const states = this.nodes.map(node => ecosystem.find(node)?.getState())
    states.forEach((state, index) => {
      if (state === undefined) return
      assert.ok(!state.isLoading && !state.isRefreshing, `${index} is still busy`)
      const outcome = state.error ?? state.refreshError ?? state.data
      assert.equal(outcome, this.expected(index, states), `${index} is out of date`)
    })
    this.isOnlyRefreshing = states.every(state => !state?.isError)
  }

  /** What the factory gives on the present inputs, with the answers that its latest call has had. */
  private expected(index: number, states: ({ data?: number; error?: Error } | undefined)[]) {
    const { answers, written } = this.calls[index].at(-1)!
    if (written !== undefined) return written

    const need = (node: number) => {
      if (states[node]!.error) throw states[node]!.error
      return states[node]!.data!
    }
    const inputs: Inputs = {
      get: source => this.values[source],
      need,
      needAll: (a, b) => [a, b].map(need),
      through: node => states[node]!.data ?? -1,
    }
    try {
      const steps = factoryOf(index, this.program.nodes[index].lines, inputs)
      let step = steps.next()
      for (const answer of answers) {
        if (answer instanceof Error) return answer
        step = steps.next(answer)
      }
      return step.value
    } catch (error) {
      return error
    }
  }
}

/** Plays `numRuns` random programs, and throws the smallest form of the first that fails. */
export const playPrograms = (seed: number, numRuns: number) =>
  fc.assert(
    fc.asyncProperty(anyProgram, program => new Play(program).run()),
    { numRuns, seed },
  )
