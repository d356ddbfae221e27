import { Ecosystem, type EcosystemConfig } from '../../ecosystem/Ecosystem.js'
import { parkedEffects, providers, setExpiry } from '../../ecosystem/lifetime/index.js'
import { haveDepsChanged } from '../../ecosystem/nodes/index.js'
import { register } from '../../ecosystem/registry.js'
import { hasDocument } from '../../ecosystem/snapshots/index.js'
import {
  batch,
  deferFlush,
  DEV,
  EFFECTS,
  enqueue,
  warnOnce,
  withoutFlush,
} from '../../graph/index.js'
import { holdsOf } from '../binding/Holds.js'

// A draft is an ecosystem that a provider has made, in a render that has not committed. It is not
// registered and its effects wait, so a server render or an abandoned one leaves nothing running.

/** This many tasks that each suspend in a new draft, with no commit between them, are a loop. */
const LOOP = 5
/** By this many, no earlier draft has served to end that loop. */
const ENDLESS_LOOP = 15

/** The provider's own props. */
const NOT_OPTIONS = { children: undefined, snapshot: undefined }

const CURE = 'Put a Suspense boundary below it, or give it an id or an ecosystem prop.'

/** The drafts of client renders, with the props of each. A server's are not shared. */
const drafts = /* @__PURE__ */ new Map<Ecosystem, EcosystemConfig>()
/** Those that a reader has waited for. */
const awaited = /* @__PURE__ */ new WeakSet<Ecosystem>()
/** StrictMode doubles a render with the same props object. */
const byProps = /* @__PURE__ */ new WeakMap<EcosystemConfig, Ecosystem[]>()
const discarded = /* @__PURE__ */ new WeakSet<Ecosystem>()
let attempts = 0
/** The drafts that the present task has resumed or waited for, with the props that did. */
let inThisTask: Map<Ecosystem, EcosystemConfig> | undefined

export function makeDraft(config: EcosystemConfig, isHydrating: boolean): Ecosystem {
  const found = isHydrating || config.ssr ? undefined : findDraft(config)
  const destroyOnUnmount = config.destroyOnUnmount ?? true
  const ecosystem = found ?? new Ecosystem({ ...config, ...NOT_OPTIONS, destroyOnUnmount }, true)

  if (!found && (hasDocument() || !isHydrating)) {
    byProps.set(config, [...(byProps.get(config) ?? []), ecosystem])
  }
  if (!isHydrating) {
    drafts.set(ecosystem, config)
    holdsOf(ecosystem.container).holdDraft(ecosystem, {
      discard: () => discard(ecosystem),
      onWait: () => onWait(ecosystem),
    })
  }
  return ecosystem
}

/** The provider that made or found `ecosystem` has committed. It runs none of the user's code. */
export function publish(ecosystem: Ecosystem, config: EcosystemConfig): void {
  forget(ecosystem)
  attempts = 0
  if (!ecosystem.ssr) withoutFlush(() => register(ecosystem))
  // A hidden provider has no layout effect to do this.
  void Promise.resolve().then(() => activate(ecosystem, config))
}

/** Starts what `publish` could not, and destroys the drafts that the same props have made. */
export function activate(ecosystem: Ecosystem, config: EcosystemConfig): void {
  deferFlush(() => {
    if (discarded.delete(ecosystem)) ecosystem.callOnReady()
    unpark(ecosystem)
  })
  for (const twin of byProps.get(config) ?? []) {
    if (providers.of(twin.container).count === 0 && parkedEffects.find(twin.container))
      discard(twin)
  }
  byProps.delete(config)
}

/** A provider with no id is known only by its props, and is looked for only to end a loop. */
function findDraft(config: EcosystemConfig): Ecosystem | undefined {
  if (config.id !== undefined) return [...drafts.keys()].find(({ id }) => id === config.id)
  if (attempts < LOOP) return undefined

  if (DEV)
    warnOnce(
      `An EcosystemProvider keeps suspending before its first commit, so its atoms start over at each try. ${CURE}`,
    )
  const partsOf = (props: object): unknown[] => Object.entries({ ...props, children: 0 }).flat(2)
  for (const [draft, props] of drafts) {
    const isFree = awaited.has(draft) && (inThisTask?.get(draft) ?? config) === config
    if (isFree && !haveDepsChanged(partsOf(props), partsOf(config))) return claim(draft, config)
  }
  if (attempts < ENDLESS_LOOP) return undefined
  throw new Error(`An EcosystemProvider cannot commit, as each try suspends anew. ${CURE}`)
}

function onWait(ecosystem: Ecosystem): void {
  if (awaited.has(ecosystem)) return
  awaited.add(ecosystem)
  if (inThisTask === undefined) attempts++
  claim(ecosystem, drafts.get(ecosystem)!)
  // No commit may be coming, and the promise may be waiting for one of the effects.
  setExpiry(() => drafts.has(ecosystem) && batch(() => unpark(ecosystem)), 0)
}

function claim(draft: Ecosystem, config: EcosystemConfig): Ecosystem {
  if (inThisTask === undefined) void Promise.resolve().then(() => (inThisTask = undefined))
  ;(inThisTask ??= new Map()).set(draft, config)
  return draft
}

function unpark({ container }: Ecosystem): void {
  for (const effect of parkedEffects.take(container) ?? []) enqueue(EFFECTS, effect)
}

function forget(ecosystem: Ecosystem): void {
  if (drafts.delete(ecosystem)) holdsOf(ecosystem.container).holdDraft(ecosystem)
}

function discard(ecosystem: Ecosystem): void {
  forget(ecosystem)
  if (drafts.size === 0) attempts = 0
  discarded.add(ecosystem)
  ecosystem.destroy()
}
