import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import type { DehydrateOptions, Snapshot } from '../ecosystem/snapshots/index.js'
import { isPlainObject } from '../store/detailedTypeof.js'
import { actionTypeOf } from './actionTypeOf.js'
import { instancesOf } from './instancesOf.js'
import type { ModHandlers } from './listen.js'
import { restore, restoreOrRevert, type States } from './restore.js'
import { isAlike } from './values/differences.js'
import { canStandFor, reviveRichValues } from './values/richValues.js'
import { listSome } from './values/words.js'

/** The extension's history, as it exports and imports it. */
interface LiftedState {
  computedStates: { state: Snapshot }[]
  currentStateIndex: number
  stagedActionIds: number[]
}

type Command =
  | { type: 'COMMIT' | 'RESET' | 'ROLLBACK' }
  | { type: 'IMPORT_STATE'; nextLiftedState: Partial<LiftedState> | undefined }
  | { type: 'JUMP_TO_ACTION'; actionId: number }
  | { type: 'JUMP_TO_STATE'; index: number }

interface Message {
  payload?: Command
  type: string
}

/** What the extension's `connect` returns. */
export interface Connection {
  init(state: Snapshot): void
  /** With no action, `state` replaces the whole history. */
  send(action: { type: string } | null, state: unknown): void
  subscribe(listener: (message: Message) => void): (() => void) | undefined
}

/** One line of the extension's history. */
interface Line {
  readonly actionId: number
  readonly isImported?: boolean
  readonly state: Snapshot
}

/**
 * Joins one ecosystem to the extension. It keeps the states that it sent, because those that come
 * back have been through JSON, which has no functions or classes.
 */
export class ReduxBridge {
  private history: Line[] = []
  /** What each instance held before its first write. The rest are derived, and follow. */
  private readonly original = new WeakMap<AnyAtomInstance, unknown>()
  /** The names of this flush's writes, and the ids of all that it changed. */
  private readonly writes = new Map<string, string>()
  private readonly changes = new Set<string>()
  private isObeying = false

  readonly handlers: ModHandlers = {
    ecosystemWiped: () => this.init(),
    flushFinished: () => this.send(),
    stateChanged: ({ instance }) => instance && this.changes.add(instance.id),
    stateWritten: ({ action, instance, oldState }) => {
      const { id } = instance
      const type = actionTypeOf(action)
      this.writes.set(id, type ? `${id}: ${type}` : id)
      if (!this.original.has(instance)) this.original.set(instance, oldState)
    },
  }

  constructor(
    private readonly ecosystem: Ecosystem,
    private readonly connection: Connection,
    private readonly maxAge: number,
    private readonly filters: DehydrateOptions,
  ) {
    this.init()
  }

  receive({ payload, type }: Message): void {
    if (type !== 'DISPATCH' || payload === undefined) return
    this.isObeying = true
    try {
      this.obey(payload)
    } finally {
      this.isObeying = false
    }
  }

  private obey(command: Command): void {
    const { history } = this
    switch (command.type) {
      case 'COMMIT':
        return this.init()
      case 'IMPORT_STATE':
        return this.import(command.nextLiftedState)
      case 'JUMP_TO_ACTION':
        return this.jump(history.find(line => line.actionId === command.actionId))
      case 'JUMP_TO_STATE':
        return this.jump(history[command.index])
      case 'RESET':
        this.jump({ actionId: 0, state: {} })
        return this.init()
      case 'ROLLBACK':
        this.jump(history[0])
        return this.init()
    }
  }

  private read(): Snapshot {
    return this.ecosystem.dehydrate({ ...this.filters, transform: false })
  }

  private init(): void {
    const state = this.read()
    this.history = [{ actionId: 0, state }]
    this.connection.init(state)
  }

  private send(): void {
    const { history } = this
    const changes = [...this.changes]
    const writes = [...this.writes]
    this.changes.clear()
    this.writes.clear()
    if (this.isObeying || changes.length === 0) return

    const state = this.read()
    const changed = changes.filter(id => Object.hasOwn(state, id))
    const written = writes.filter(([id]) => Object.hasOwn(state, id)).map(([, name]) => name)
    if (changed.length === 0) return

    history.push({ actionId: history[history.length - 1].actionId + 1, state })
    // The extension folds its oldest action into its first line.
    if (history.length > this.maxAge) history.splice(0, 2, { ...history[1], actionId: 0 })
    const type = written.length > 0 ? listSome(written) : `${listSome(changed)} evaluated`
    this.connection.send({ type }, state)
  }

  private jump(line: Line | undefined): void {
    if (line === undefined) return
    const { ecosystem, original } = this
    const shown = this.read()
    const states: States = new Map()

    for (const instance of instancesOf(ecosystem)) {
      const { id } = instance
      const isInLine = Object.hasOwn(line.state, id)
      if (!Object.hasOwn(shown, id)) continue
      if (
        line.isImported
          ? isInLine && canStandFor(line.state[id], shown[id])
          : original.has(instance)
      ) {
        states.set(instance, isInLine ? line.state[id] : original.get(instance))
      }
    }

    if (line.isImported) restoreOrRevert(ecosystem, states, isAlike)
    else restore(ecosystem, states)
  }

  private import(lifted: Partial<LiftedState> | undefined): void {
    const { computedStates, currentStateIndex = -1, stagedActionIds } = lifted ?? {}
    const history = (Array.isArray(computedStates) ? computedStates : []).map((each, index) => ({
      actionId: stagedActionIds?.[index] ?? index,
      isImported: true,
      state: reviveRichValues(each?.state) as Snapshot,
    }))
    if (history.length === 0 || !history.every(({ state }) => isPlainObject(state))) {
      return console.error(
        'reduxDevtools ignored an import that holds no states by atom id. Import a file that the extension exported with its states.',
      )
    }

    this.jump(history.at(currentStateIndex))
    this.history = history
    this.connection.send(null, lifted)
  }
}
