import { DEV, isDisposed, started } from '../../graph/index.js'
import { detailedTypeof } from '../../store/detailedTypeof.js'
import { brandOf } from '../../store/is.js'
import { overrideOf } from '../lifetime/index.js'
import {
  checkSameParams,
  guardParams,
  INSTANCE,
  pathOf,
  TEMPLATE,
  type Container,
  type NodeTable,
  type Path,
} from '../nodes/index.js'
import { AtomInstance } from './AtomInstance.js'
import type { AnyAtomInstance, AnyAtomTemplate } from './generics.js'
import { checkTemplate } from './mistakes.js'

/** The instances of an ecosystem. */
export function instanceTableOf(container: Container): NodeTable<AnyAtomInstance> {
  return container.instances as NodeTable<AnyAtomInstance>
}

/** Returns the live instance that `atom`, a template or an instance, stands for. */
export function findOrCreateInstance(
  container: Container,
  atom: unknown,
  params: unknown[] | undefined,
): AnyAtomInstance {
  return started(lookUpInstance(container, atom, params))
}

/** The first half of `findOrCreateInstance`. Its result must be passed to `started`. */
export function lookUpInstance(
  container: Container,
  atom: unknown,
  params: unknown[] | undefined,
): AnyAtomInstance {
  // This is no state, so it may be asked directly, which is several times as fast as `brandOf`.
  const brand = (atom as { constructor?: { $$typeof?: symbol } } | undefined)?.constructor?.$$typeof
  if (brand === INSTANCE) {
    const given = atom as AnyAtomInstance
    return isDisposed(given) ? lookUpInstance(container, given.template, given.args) : given
  }
  if (brand !== TEMPLATE || (params !== undefined && !Array.isArray(params))) {
    throw misuse(atom, params)
  }

  const passed = atom as AnyAtomTemplate
  const template = container.monitor?.resolve(passed) ?? passed
  const instance = findOrAdd(container, template, params)

  if (DEV && (instance.template !== template || instance.ranAt === 0))
    checkTemplate(instance, template)
  if (instance.ranAt > 0) container.monitor?.instanceReused(instance, passed)
  return instance
}

function findOrAdd(
  container: Container,
  template: AnyAtomTemplate,
  params: unknown[] | undefined,
): AnyAtomInstance {
  const instances = instanceTableOf(container)
  if (!template.hasDefaultIds()) return findOrAddById(container, template, params, undefined)

  if (params === undefined || params.length === 0) {
    return instances.byId.get(template.key) ?? add(container, template, template.key, params)
  }

  const path = pathOf(params)
  return (
    (path && instances.findIndexed(template.key, path)) ??
    findOrAddById(container, template, params, path)
  )
}

function findOrAddById(
  container: Container,
  template: AnyAtomTemplate,
  params: unknown[] | undefined,
  path: Path | undefined,
): AnyAtomInstance {
  const id = template.getInstanceId(container.ecosystem, params)
  const existing = instanceTableOf(container).byId.get(id)
  if (DEV && existing !== undefined && template.hasDefaultIds()) checkSameParams(existing, params!)
  return existing ?? add(container, template, id, params, path)
}

/** The new instance is in the tables, so that a cycle can find it, but has not run. */
function add(
  container: Container,
  template: AnyAtomTemplate,
  id: string,
  params: unknown[] = [],
  path?: Path,
): AnyAtomInstance {
  const { instances, settings } = container
  const { flags } = settings
  const effective = template.instantiate?.(container) ?? overrideOf(container, template)
  const instance: AnyAtomInstance = new AtomInstance(container, effective, id, params, path)
  if (flags !== undefined) checkFlags(flags, effective)
  if (DEV) guardParams(instance)

  if (params.length === 0 && template.hasDefaultIds()) instance.handle = template
  effective.scoping?.add(instance)
  instances.byId.set(id, instance)
  if (path !== undefined) instances.index(instance, template.key, path)
  return instance
}

function checkFlags(allowed: string[], { flags, key }: AnyAtomTemplate): void {
  const unsafe = flags?.filter(flag => !allowed.includes(flag))
  if (!unsafe?.length) return
  console.error(
    `The ecosystem encountered unsafe atom "${key}" with the flag "${unsafe.join('", "')}".${DEV ? " Override the atom, or add the flag to the ecosystem's flags." : ''}`,
  )
}

function misuse(atom: unknown, params: unknown): TypeError {
  return new TypeError(
    brandOf(atom) === TEMPLATE
      ? `Expected atom params to be an array. Received ${detailedTypeof(params)}`
      : `Expected an atom template or atom instance. Received ${detailedTypeof(atom)}`,
  )
}
