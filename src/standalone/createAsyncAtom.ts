import { untracked } from '../graph/index.js'
import { toAtom, type AtomOptions, type ReadonlyAtom } from './atom.js'
import { ComputedNode, ValueNode } from './nodes.js'

/** The value of an async atom. */
export type AsyncAtomState<T> =
  { status: 'pending' } | { status: 'done'; data: T } | { status: 'error'; error: unknown }

type Load<T> = (run: { signal: AbortSignal }) => PromiseLike<T>

/** Each run has a state of its own, so nobody is reading what a replaced run writes. */
interface Run<T> {
  readonly controller: AbortController
  readonly state: ValueNode<AsyncAtomState<T>>
}

/** One object for all runs, so that going from one pending run to the next is no change. */
const PENDING = /* @__PURE__ */ Object.freeze({ status: 'pending' })

/**
 * Makes a lazy atom that follows the promise that `load` returns. What `load` reads before its
 * first `await` are its dependencies. When one changes, the next run aborts the earlier `signal`.
 */
export function createAsyncAtom<T>(
  load: Load<T>,
  options?: AtomOptions<AsyncAtomState<T>>,
): ReadonlyAtom<AsyncAtomState<T>> {
  const run = new ComputedNode<Run<T>>(previous => {
    untracked(() => previous?.controller.abort())
    return start(load)
  })
  return toAtom(new ComputedNode(() => run.get().state.get(), options?.compare))
}

function start<T>(load: Load<T>): Run<T> {
  const controller = new AbortController()
  const state = new ValueNode<AsyncAtomState<T>>(PENDING)
  let promise: Promise<T>

  try {
    promise = Promise.resolve(load({ signal: controller.signal }))
  } catch (error) {
    promise = Promise.reject(error)
  }

  void promise.then(
    data => state.set({ status: 'done', data }),
    (error: unknown) => state.set({ status: 'error', error }),
  )
  return { controller, state }
}
