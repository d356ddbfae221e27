import { queueEffect } from '../ecosystem/lifetime/index.js'
import {
  cleanUp,
  haveDepsChanged,
  type InjectorDeps,
  type KeyedNode,
  type Slots,
} from '../ecosystem/nodes/index.js'
import {
  attempt,
  COMPUTATION_EFFECTS,
  flushSoon,
  isDisposed,
  isFlushDue,
  MOUNT_EFFECTS,
  withOwner,
} from '../graph/index.js'
import { detailedTypeof } from '../store/detailedTypeof.js'
import { cleanUpOnCollection, type Collectable } from './collection.js'
import { InvalidCleanupFunctionAtomError } from './errors.js'
import type { AnyAtom } from './types.js'

// Actions and effects are both a callback with a dependency list. A body only offers them, and
// they take effect when its computation has finished, so a cancelled one leaves no trace.

type EffectKind = 'atomComputationEffect' | 'atomMountEffect'
export type CallbackKind = 'atomAction' | EffectKind

export interface Offer {
  readonly callback: AnyAtom
  readonly deps: InjectorDeps
}

type Cleanup = (() => void) | undefined

/** All that actions and effects need of their instance. */
type Owner = Collectable & KeyedNode & { readonly isMounted: boolean; readonly slots: Slots }

/** The state of an action or an effect. */
export interface Callback {
  offered: Offer
  /** None while the latest computation has not reached the hook. */
  accepted: Offer | undefined
  /** For an effect that has been set up, and not cleaned up: the offer that was run. */
  active: { cleanup?: Cleanup; readonly offer: Offer } | undefined
}

export function commitCallbacks(atom: Owner): void {
  const { list, taken } = atom.slots
  let hasRunEffectChanged = false
  let hasMountEffectChanged = false

  list.forEach(({ current, kind }, position) => {
    if (kind !== 'atomAction' && !kind.endsWith('Effect')) return
    const hook = current as Callback
    const offer = position < taken ? hook.offered : undefined
    const isSame = offer && hook.accepted && !haveDepsChanged(hook.accepted.deps, offer.deps)
    if (isSame || offer === hook.accepted) return
    hook.accepted = offer
    hasRunEffectChanged ||= kind === 'atomComputationEffect'
    hasMountEffectChanged ||= kind === 'atomMountEffect'
  })

  if (hasRunEffectChanged) queueEffects(atom, 'atomComputationEffect')
  if (hasMountEffectChanged && atom.isMounted) queueEffects(atom, 'atomMountEffect')
}

export function callbacksOf({ slots }: Owner, kind: CallbackKind): Callback[] {
  return slots.list.filter(slot => slot.kind === kind).map(slot => slot.current as Callback)
}

export function queueEffects(atom: Owner, kind: EffectKind): void {
  if (!atom.slots.list.some(slot => slot.kind === kind)) return

  const job = { subject: atom.id, perform: () => runEffects(atom, kind), abandon() {} }
  queueEffect(atom.container, kind === 'atomMountEffect' ? MOUNT_EFFECTS : COMPUTATION_EFFECTS, job)
  if (!isFlushDue()) flushSoon()
}

/** Makes the effects that are set up be those that should be. */
export function runEffects(atom: Owner, kind: EffectKind): void {
  const effects = callbacksOf(atom, kind)
  const wanted = ({ accepted }: Callback): Offer | undefined => {
    const mayRun =
      kind === 'atomMountEffect' ? atom.isMounted && !atom.container.settings.ssr : true
    return mayRun && !isDisposed(atom) ? accepted : undefined
  }

  for (const effect of [...effects].reverse()) {
    const { active } = effect
    if (active === undefined || active.offer === wanted(effect)) continue
    effect.active = undefined
    cleanUp(active.cleanup, atom.container)
  }

  for (const effect of effects) {
    const offer = wanted(effect)
    if (offer === undefined || effect.active !== undefined) continue
    const active: Callback['active'] = (effect.active = { offer })
    attempt(() => (active.cleanup = setUp(atom, kind, offer)))
  }

  if (kind === 'atomComputationEffect') {
    cleanUpOnCollection(
      atom,
      effects.map(({ active }) => active?.cleanup),
    )
  }
}

function setUp(atom: Owner, kind: EffectKind, { callback }: Offer): Cleanup {
  const cleanup: unknown = withOwner(atom.container, callback)
  if (cleanup === undefined || typeof cleanup === 'function') return cleanup as () => void

  throw new InvalidCleanupFunctionAtomError(
    `In atom "${atom.id}", ${kind} returned ${detailedTypeof(cleanup)}. Return a cleanup function, or nothing.`,
  )
}
