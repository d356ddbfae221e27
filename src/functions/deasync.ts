import { activeNode, isThenable, recordOf, shared } from '../graph/index.js'
import { read } from './context.js'
import type { FunctionAtom } from './FunctionAtom.js'
import type { AnyAtom, DeasyncAtom, DeasyncState } from './types.js'

/** Returns the atom whose value is the state of `atom`'s promise: the same one each time. */
export function deasync<A extends AnyAtom>(atom: A): DeasyncAtom<A>
/** Returns what is known of a promise now. Any other value is `resolved`. It never subscribes. */
export function deasync<T>(value: T): DeasyncState<Awaited<T>>
export function deasync(input: unknown): unknown {
  if (typeof input !== 'function' || isThenable(input)) return stateOf(input)

  const derived = shared('deasync', () => new WeakMap<object, AnyAtom>())
  if (!derived.has(input)) derived.set(input, derive(input as AnyAtom))
  return derived.get(input)
}

function derive(source: AnyAtom): AnyAtom {
  const atom = (...args: unknown[]): DeasyncState => {
    const result: unknown = read(source, ...args)
    const self = activeNode() as FunctionAtom | undefined
    const next = stateOf(result)
    if (self?.atom !== atom) return next

    if (next.status === 'pending') recordOf(result as PromiseLike<unknown>).addReader(self)
    const last = self.value as DeasyncState | undefined
    return last !== undefined && isSameState(last, next) ? last : next
  }
  return Object.defineProperty(atom, 'name', { value: `deasync(${source.name})` })
}

function stateOf(value: unknown): DeasyncState {
  if (!isThenable(value)) return { status: 'resolved', result: value }

  const { outcome, status } = recordOf(value)
  if (status === 'pending') return { status }
  return status === 'resolved' ? { status, result: outcome } : { status, error: outcome }
}

function isSameState(a: DeasyncState, b: DeasyncState): boolean {
  return a.status === b.status && Object.is(a.result, b.result) && Object.is(a.error, b.error)
}
