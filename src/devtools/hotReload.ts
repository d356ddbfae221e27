import { isInstance, type AnyAtomInstance, type AnyAtomTemplate } from '../ecosystem/atoms/index.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { ZeduxPlugin } from '../ecosystem/inspection/index.js'
import { destroyTogether } from '../ecosystem/lifetime/index.js'
import {
  COMPUTATION_EFFECTS,
  deferFlush,
  downstreamOf,
  enqueue,
  flush,
  hasDependencies,
  isDisposed,
  isRunning,
  isStale,
  linksFrom,
  markDirty,
} from '../graph/index.js'
import { boundTemplateOf, type BoundTemplate } from '../scopes/BoundTemplate.js'
import type { Unbound } from '../scopes/Place.js'
import { instancesOf } from './instancesOf.js'
import { classOf, contentsOf } from './values/contents.js'
import { isAlike } from './values/differences.js'
import { hasText } from './values/preview.js'

/** Nobody saves a file this soon after the last time, and this often. */
const QUICK_MS = 200
const MAX_QUICK_RELOADS = 8

/** The versions of the templates that one ecosystem has met. */
class Versions {
  private readonly newest = new Map<string, AnyAtomTemplate>()
  private readonly met = new WeakSet<AnyAtomTemplate>()
  /** By key: when the last template with the same text came, and how many came in quick succession. */
  private readonly arrivals = new Map<string, { at: number; quickCount: number }>()

  constructor(private readonly ecosystem: Ecosystem) {
    for (const instance of instancesOf(ecosystem)) {
      const template = declaredTemplateOf(instance)
      if (template !== this.overrideOf(template)) this.newest.set(template.key, template)
      this.met.add(template)
    }
  }

  resolve(template: AnyAtomTemplate): AnyAtomTemplate | undefined {
    const { place, unbound } = template as Partial<BoundTemplate<AnyAtomTemplate>>
    // What is edited is a scoped template, and not one of its many bound forms.
    if (unbound) {
      const newest = this.resolve(unbound) ?? unbound
      return newest === unbound ? undefined : place!.bind(newest as Unbound)
    }

    const override = this.overrideOf(template)
    // An instance is looked up again by its own template, and an override is not an edit.
    if (override) this.met.add(override)

    const previous = this.newest.get(template.key)
    if (this.met.has(template)) return previous

    this.met.add(template)
    this.newest.set(template.key, template)
    if (previous && !override) this.replace(previous, template)
    return template
  }

  private replace(previous: AnyAtomTemplate, template: AnyAtomTemplate): void {
    const instances = instancesOf(this.ecosystem).filter(
      each => declaredTemplateOf(each).key === template.key,
    )
    const definition = definitionOf(template)

    deferFlush(() => {
      if (!isAlike(definitionOf(previous), definition)) {
        return destroyTogether(this.ecosystem.container, instances)
      }
      for (const instance of instances) {
        const passed = boundTemplateOf(instance)?.place.bind(template as Unbound) ?? template
        Object.assign(instance, { template: passed.instantiate?.(instance.container) ?? passed })
      }
      if (hasCode(definition) && this.isReload(template.key)) instances.forEach(rerun)
    })
  }

  /** A template that is made in a render is new each time, and running it would render again. */
  private isReload(key: string): boolean {
    const at = performance.now()
    const last = this.arrivals.get(key) ?? { at: -Infinity, quickCount: 0 }
    const quickCount = last.quickCount + (at - last.at < QUICK_MS ? 1 : 0)
    this.arrivals.set(key, { at, quickCount })
    return quickCount < MAX_QUICK_RELOADS
  }

  private overrideOf({ key }: AnyAtomTemplate): AnyAtomTemplate | undefined {
    const { overrides } = this.ecosystem
    return Object.hasOwn(overrides, key) ? overrides[key] : undefined
  }
}

/**
 * The new factory has the old text, but closes over the reloaded modules. Running it passes their
 * templates and selectors to lookups, which finds the edits that no component would.
 */
function rerun(instance: AnyAtomInstance): void {
  const { binding, ranAt, slots, writtenAt } = instance
  // A store that is made without an injector would be a different one, which is an error.
  if (isRunning(instance) || isDisposed(instance) || (binding?.isReturned && !slots)) return
  const isWritten = writtenAt > ranAt && !binding?.isReturned
  // What a promise atom was written is its promise's outcome, which shows until the new one comes.
  if (isWritten && !hasDependencies(instance) && !instance.promiseWatch?.onSettled) return

  // A reload above it may have made it stale, and then reading it would undo the write.
  const state: unknown = isWritten ? instance.value : instance.getState()
  const inputs = inputsOf(instance)
  keepWritesBelow(instance)
  // An invalidation would also fetch again what a snapshot has answered.
  markDirty(instance)
  flush()
  const isSame = isAlike(state, instance.getState()) && !hasCode(state)
  const isUnedited = isWritten && isAlike(inputs, inputsOf(instance))
  if (isSame || isUnedited) instance.replaceState(state)
  // Putting an equal state back is no write of the user's.
  if (!isWritten) instance.writtenAt = writtenAt
}

/** The run is about to reach what is derived from `source`, which would lose what was written to it. */
function keepWritesBelow(source: AnyAtomInstance): void {
  for (const node of downstreamOf(source)) {
    if (node === source || !isInstance(node) || isStale(node) || node.binding?.isReturned) continue
    if (node.writtenAt < node.ranAt || node.promiseWatch?.onSettled) continue

    const state: unknown = node.value
    const inputs = inputsOf(node)
    const perform = (): void => {
      const hasRunSince = !isDisposed(node) && node.writtenAt < node.ranAt
      if (hasRunSince && isAlike(inputs, inputsOf(node))) node.replaceState(state)
    }
    enqueue(COMPUTATION_EFFECTS, { subject: node.id, perform, abandon() {} })
  }
}

/** Whether `value` has a function or a class in it, which an edit can change though its text is the same. */
function hasCode(value: unknown): boolean {
  const found = new Set([value])
  for (const each of found) {
    if (typeof each === 'function') return true
    const contents = contentsOf(each)
    if (contents === undefined) {
      if (Object(each) === each && !hasText(each)) return true
    } else if (contents.kind === 'record' && classOf(each as object)) {
      return true
    } else {
      for (const key of contents.keys()) found.add(contents.get(key))
    }
  }
  return false
}

function declaredTemplateOf(instance: AnyAtomInstance): AnyAtomTemplate {
  return boundTemplateOf(instance)?.unbound ?? instance.template
}

function inputsOf(instance: AnyAtomInstance): unknown[] {
  return linksFrom(instance).map(({ value }) => value)
}

function definitionOf(template: AnyAtomTemplate): unknown {
  return 'definition' in template ? template.definition : undefined
}

/**
 * Makes a plugin that applies edits. When a lookup brings a new template for a key, with another
 * factory text or initial value, that key's instances are rebuilt. With the same text they run again,
 * keeping their injectors and what was written to them.
 */
export function hotReload(): ZeduxPlugin {
  const versions = new WeakMap<Ecosystem, Versions>()

  return new ZeduxPlugin({
    registerEcosystem: ecosystem => void versions.set(ecosystem, new Versions(ecosystem)),
    resolveTemplate: (template, ecosystem) => versions.get(ecosystem)?.resolve(template),
  })
}
