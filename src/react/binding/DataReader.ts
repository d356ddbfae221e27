import { isSameProgress, progressIn } from '../../async/progress.js'
import type { AnyAtomInstance } from '../../ecosystem/atoms/index.js'
import { EXTERNAL, type EdgeLabel } from '../../ecosystem/nodes/index.js'
import { PromiseWatch } from '../../ecosystem/promises/index.js'
import { startPolling, stopPolling } from '../../functions/polling.js'
import { isDisposed, isSame } from '../../graph/index.js'
import type { Moment } from './Moment.js'
import { Reader, type Owner, type View } from './Reader.js'

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useAtomData' }

/** The wait for an atom whose state says that it is loading, though it has no promise, as an ion's may. */
class StateWatch extends PromiseWatch {
  constructor(readonly atom: AnyAtomInstance) {
    super(atom, new Promise(() => {}), undefined)
    this.forget()
    startPolling(this)
  }

  onPoll(): void {
    if (isLoading(this.atom.value) && !isDisposed(this.atom)) return
    stopPolling(this)
    this.end()
  }
}

const watches = /* @__PURE__ */ new WeakMap<AnyAtomInstance, StateWatch>()

/** A reader of an atom's data, to which the rest of the state makes no difference. */
export class DataReader extends Reader {
  declare readonly source: AnyAtomInstance

  constructor(owner: Owner, instance: AnyAtomInstance) {
    super(owner, instance, LABEL, true)
  }

  override preview(view: View, moment: Moment): View {
    return isLoading(this.valueAt(moment)) ? view : super.preview(view, moment, false)
  }

  protected override showsSame(a: unknown, b: unknown): boolean {
    const [first, second] = [progressIn(a), progressIn(b)]
    return first && second ? isSameProgress(first, second) : isSame(a, b)
  }

  protected override findWatch(): PromiseWatch | undefined {
    const { source } = this
    const { promiseWatch } = source
    if (promiseWatch?.isBlocking || promiseWatch?.failure || !isLoading(source.value))
      return promiseWatch ?? watches.get(source)

    if (!watches.get(source)?.isBlocking) watches.set(source, new StateWatch(source))
    return watches.get(source)
  }

  protected override isReady(state: unknown): boolean {
    const progress = progressIn(state)
    return progress ? progress.status === 'success' : super.isReady(state)
  }

  protected override readAt(moment: Moment | undefined): View {
    const view = super.readAt(moment)
    // The server cannot have rendered a state that was loading.
    return isLoading(view.value) ? this.capture() : view
  }
}

function isLoading(state: unknown): boolean {
  return progressIn(state)?.status === 'loading'
}
