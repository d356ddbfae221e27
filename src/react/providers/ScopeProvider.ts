import { createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react'
import type { Container } from '../../ecosystem/nodes/index.js'
import type { AnyScope } from '../../scopes/defineScope.js'
import { Place } from '../../scopes/Place.js'
import type { Scope } from '../../scopes/Scope.js'
import { ScopeRecord } from '../../scopes/ScopeRecord.js'
import { ScopeValues } from '../../scopes/ScopeValues.js'
import type { Untyped } from '../../store/actionTypes.js'
import { getContexts } from '../binding/contexts.js'
import { holdsOf } from '../binding/Holds.js'
import { Presence } from '../binding/Presence.js'
import { useIsHydrating } from '../binding/useIsHydrating.js'
import { ecosystemFor } from '../hooks/useEcosystem.js'
import { EcosystemProvider } from './EcosystemProvider.js'

/** One provider's use of one scope value. */
class ScopeProvision extends Presence {
  private mounted: ScopeRecord | undefined = undefined

  constructor(
    private readonly container: Container,
    readonly place: Place,
  ) {
    super()
  }

  /** If this render never commits, what it has made in the scope is released in time. */
  hold(): void {
    const holds = holdsOf(this.container)
    const record = ScopeRecord.of(this.container, this.place)
    if (!record.draft()) return
    holds.holdDraft(record, {
      discard() {
        holds.holdDraft(record)
        record.abandon()
      },
    })
  }

  protected record(): void {
    if (this.mounted) return
    const record = (this.mounted = ScopeRecord.of(this.container, this.place))
    holdsOf(this.container).holdDraft(record)
    record.mount()
  }

  protected verify(): void {}

  protected release(): void {
    const { mounted } = this
    this.mounted = undefined
    mounted?.unmount()
  }
}

/**
 * Gives the hooks below it the `value` of a scope. When the last provider of a value unmounts or
 * changes it, that value's instances are destroyed.
 */
export function ScopeProvider<Value>(props: {
  children?: ReactNode
  scope: Scope<Value, Untyped>
  value: NoInfer<Value>
}): ReactElement {
  const context = getContexts().ecosystem
  const outer = useContext(context)
  /* eslint-disable react-hooks/rules-of-hooks -- A component cannot gain or lose a provider. */
  const isHydrating = (outer?.mayHydrate ?? true) && useIsHydrating()
  if (outer === undefined) {
    const ecosystem = ecosystemFor({ isHydrating, provided: undefined })
    return createElement(
      EcosystemProvider,
      { ecosystem },
      createElement(ScopeProvider<Value>, props),
    )
  }

  const { container } = outer.ecosystem
  const around = outer.scopes as ScopeValues | undefined
  const place = placeBelow(around, props.scope, props.value)
  const provision = useMemo(() => new ScopeProvision(container, place), [container, place.key])
  const scopes = useMemo(
    () => (around ?? new ScopeValues(container, [])).with(provision.place),
    [around, container, provision],
  )
  const provided = useMemo(() => ({ ...outer, scopes }), [outer, scopes])
  /* eslint-enable react-hooks/rules-of-hooks */

  if (provision.state === 'rendered' && !isHydrating) provision.hold()
  provision.useEffects([provision])
  return createElement(context.Provider, { value: provided }, props.children)
}

function placeBelow(around: ScopeValues | undefined, given: AnyScope, value: unknown): Place {
  if (typeof given?.adopt !== 'function')
    throw new TypeError('A ScopeProvider needs a scope from defineScope.')
  const { scope } = given
  const parent = scope.parent && around?.find(scope.parent.path)
  if (scope.parent && !parent) {
    throw new Error(
      `Scope "${scope.name}" is within the scope "${scope.parent.name}". Add a ScopeProvider for that above this one.`,
    )
  }
  return new Place(scope, value, parent)
}
