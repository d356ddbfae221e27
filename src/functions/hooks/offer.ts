import type { InjectorDeps } from '../../ecosystem/nodes/index.js'
import type { Callback, CallbackKind } from '../callbacks.js'
import type { AnyAtom } from '../types.js'
import { nextHook } from './nextHook.js'

/** Offers an action or an effect, which takes effect if this computation finishes. */
export function offer(kind: CallbackKind, callback: AnyAtom, deps: InjectorDeps): void {
  const [, slot] = nextHook<Callback>(kind)
  const offered = { callback, deps }
  if (slot.current === undefined) slot.current = { accepted: undefined, active: undefined, offered }
  else slot.current.offered = offered
}
