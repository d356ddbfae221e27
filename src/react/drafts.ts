import { Ecosystem, type EcosystemConfig } from '../ecosystem/Ecosystem.js'
import { parkedEffects, type Timer } from '../ecosystem/lifetime/index.js'
import { pendingPromises } from '../ecosystem/promises/index.js'
import { register } from '../ecosystem/registry.js'
import { hasDocument } from '../ecosystem/snapshots/index.js'
import { deferFlush, DEV, EFFECTS, enqueue, warnOnce } from '../graph/index.js'
import { afterGrace } from './expiry.js'

// A draft is an ecosystem that a provider has made, in a render that has not committed. It is not
// registered and its effects wait, so a server render or an abandoned one leaves nothing running.

/** This many tasks that each make a draft, with no commit between them, are a loop. */
const MAX_ATTEMPTS = 5

/** The provider's own props. */
const NOT_OPTIONS = { children: undefined, snapshot: undefined }

/** The drafts of client renders, with their expiry. A server's are not shared. */
const drafts = /* @__PURE__ */ new Map<Ecosystem, Timer>()
/** StrictMode doubles a render with the same props object. */
const byProps = /* @__PURE__ */ new WeakMap<EcosystemConfig, Ecosystem[]>()
const expired = /* @__PURE__ */ new WeakSet<Ecosystem>()
const attempts = { count: 0, isCounted: false }

export function makeDraft(config: EcosystemConfig, isHydrating: boolean): Ecosystem {
  if (!isHydrating && config.id !== undefined && !config.ssr) {
    for (const draft of drafts.keys()) if (draft.id === config.id) return draft
  }

  const destroyOnUnmount = config.destroyOnUnmount ?? true
  const ecosystem = new Ecosystem({ ...config, ...NOT_OPTIONS, destroyOnUnmount }, true)
  if (hasDocument() || !isHydrating) {
    byProps.set(config, [...(byProps.get(config) ?? []), ecosystem])
  }
  if (!isHydrating) {
    drafts.set(ecosystem, expireLater(ecosystem))
    if (DEV) countAttempt()
  }
  return ecosystem
}

/** The provider that made or found `ecosystem` has committed. */
export function publish(ecosystem: Ecosystem): void {
  const parked = parkedEffects.take(ecosystem.container)
  clearTimeout(drafts.get(ecosystem))
  drafts.delete(ecosystem)
  attempts.count = 0

  deferFlush(() => {
    if (!ecosystem.ssr) register(ecosystem)
    if (expired.delete(ecosystem)) ecosystem.callOnReady()
    for (const effect of parked ?? []) enqueue(EFFECTS, effect)
  })
}

/** Destroys the drafts that were made from the same props as a provider that has committed. */
export function discardTwins(config: EcosystemConfig): void {
  for (const twin of byProps.get(config) ?? [])
    if (parkedEffects.find(twin.container)) discard(twin)
  byProps.delete(config)
}

function expireLater(ecosystem: Ecosystem): Timer {
  return afterGrace(() => {
    const { all, onEmpty } = pendingPromises.of(ecosystem.container)
    if (all.size === 0) return discard(ecosystem)

    onEmpty.add(() => {
      if (drafts.has(ecosystem)) drafts.set(ecosystem, expireLater(ecosystem))
    })
  })
}

function discard(ecosystem: Ecosystem): void {
  clearTimeout(drafts.get(ecosystem))
  drafts.delete(ecosystem)
  expired.add(ecosystem)
  ecosystem.destroy()
}

function countAttempt(): void {
  if (attempts.isCounted) return
  attempts.isCounted = true
  void Promise.resolve().then(() => (attempts.isCounted = false))

  if (++attempts.count < MAX_ATTEMPTS) return
  warnOnce(
    'An EcosystemProvider keeps making ecosystems without committing, so its atoms start over at each try. Put a Suspense boundary below it, or give it an ecosystem prop.',
  )
}
