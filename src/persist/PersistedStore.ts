import type { Untyped } from '../store/actionTypes.js'
import type { Patch, RecursivePartial } from '../store/settableTypes.js'
import { Store } from '../store/Store.js'

/** A store whose state outlives the page. */
export class PersistedStore<State = Untyped> extends Store<State> {
  /**
   * The read of the stored state, for `api(store).setPromise(store.promise)`. It never rejects, and
   * is `undefined` if there was nothing to wait for.
   */
  promise: Promise<void> | undefined = undefined

  /** @internal Called before an updater is given the state. */
  beforeWrite: (() => void) | undefined = undefined

  /** @internal What `clear` does. A store on a server has no record, and only goes back. */
  erase: () => Promise<boolean>

  /** @internal */
  constructor(state: State, initialState: State) {
    super(null, state)
    this.erase = () => (this.setState(() => initialState), Promise.resolve(true))
    const { setState } = this
    this.setState = (settable, meta) => {
      this.beforeWrite?.()
      return setState(settable, meta)
    }
  }

  /**
   * Removes the record and its copies, drops any write that waits, and returns to `initialState`.
   * Resolves to whether they are gone, and never rejects: a failure goes to `onError`.
   */
  readonly clear = (): Promise<boolean> => this.erase()

  override setStateDeep<
    Given extends RecursivePartial<State>,
    Returned extends RecursivePartial<State>,
  >(
    settable: Patch<State, Given> | ((state: State) => Patch<State, Returned>),
    meta?: Untyped,
  ): State {
    this.beforeWrite?.()
    return super.setStateDeep(settable, meta)
  }
}
