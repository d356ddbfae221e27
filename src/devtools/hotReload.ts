import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { ZeduxPlugin } from '../ecosystem/plugins/ZeduxPlugin.js'
import type { AnyAtomTemplate } from '../ecosystem/types/generics.js'
import { instancesOf } from './instancesOf.js'
import { isAlike } from './values/differences.js'

/** The versions of the templates that one ecosystem has met. */
class Versions {
  private readonly newest = new Map<string, AnyAtomTemplate>()
  private readonly met = new WeakSet<AnyAtomTemplate>()

  constructor(private readonly ecosystem: Ecosystem) {
    for (const { template } of instancesOf(ecosystem)) {
      if (template !== this.overrideOf(template)) this.newest.set(template.key, template)
      this.met.add(template)
    }
  }

  resolve(template: AnyAtomTemplate): AnyAtomTemplate | undefined {
    const override = this.overrideOf(template)
    // An instance is looked up again by its own template, and an override is not an edit.
    if (override) this.met.add(override)

    const previous = this.newest.get(template.key)
    if (this.met.has(template)) return previous

    this.met.add(template)
    this.newest.set(template.key, template)
    if (previous && !override && !isAlike(definitionOf(previous), definitionOf(template))) {
      for (const instance of Object.values(this.ecosystem.findAll(template))) instance.destroy(true)
    }
    return template
  }

  private overrideOf({ key }: AnyAtomTemplate): AnyAtomTemplate | undefined {
    const { overrides } = this.ecosystem
    return Object.hasOwn(overrides, key) ? overrides[key] : undefined
  }
}

function definitionOf(template: AnyAtomTemplate): unknown {
  return 'definition' in template ? template.definition : undefined
}

/**
 * Makes a plugin that applies edits. When a lookup brings a new template for a key, with another
 * factory text or initial value, that key's instances are rebuilt. All others keep their state.
 */
export function hotReload(): ZeduxPlugin {
  const versions = new WeakMap<Ecosystem, Versions>()

  return new ZeduxPlugin({
    registerEcosystem: ecosystem => void versions.set(ecosystem, new Versions(ecosystem)),
    resolveTemplate: (template, ecosystem) => versions.get(ecosystem)?.resolve(template),
  })
}
