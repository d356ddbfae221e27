import { DEV } from '../../graph/development.js'
import { DISPOSED } from '../../graph/flags.js'
import { detailedTypeof } from '../../store/detailedTypeof.js'
import { brandOf } from '../../store/is.js'
import { INSTANCE, TEMPLATE } from '../brands.js'
import type { Ecosystem } from '../Ecosystem.js'
import { checkSameParams, guardParams } from '../paramMistakes.js'
import { started } from '../started.js'
import type { AnyAtomInstance, AnyAtomTemplate } from '../types/generics.js'
import { AtomInstance } from './AtomInstance.js'
import { checkTemplate } from './mistakes.js'

/** Returns the live instance that `atom`, a template or an instance, stands for. */
export function findOrCreateInstance(
  ecosystem: Ecosystem,
  atom: unknown,
  params: unknown[] | undefined,
): AnyAtomInstance {
  return started(lookUpInstance(ecosystem, atom, params))
}

/** The first half of `findOrCreateInstance`. Its result must be passed to `started`. */
export function lookUpInstance(
  ecosystem: Ecosystem,
  atom: unknown,
  params: unknown[] | undefined,
): AnyAtomInstance {
  const brand = brandOf(atom)
  if (brand === INSTANCE) {
    const given = atom as AnyAtomInstance
    if (!(given.flags & DISPOSED)) return given
    return lookUpInstance(ecosystem, given.template, given.args)
  }
  if (brand !== TEMPLATE || (params !== undefined && !Array.isArray(params))) {
    throw misuse(atom, params)
  }

  const passed = atom as AnyAtomTemplate
  const template = ecosystem.mods?.resolve(passed) ?? passed
  const instance =
    findIndexed(ecosystem, template, params) ?? findOrAdd(ecosystem, template, params)

  if (DEV && (instance.template !== template || instance.ranAt === 0))
    checkTemplate(instance, template)
  if (instance.ranAt > 0) ecosystem.mods?.instanceReused(instance, passed)
  return instance
}

function findIndexed(
  { instances }: Ecosystem,
  template: AnyAtomTemplate,
  params: unknown[] | undefined,
): AnyAtomInstance | undefined {
  if (!template.hasDefaultIds()) return undefined
  if (params === undefined || params.length === 0) return instances.byId.get(template.key)
  return instances.findIndexed(template.key, params)
}

/** An instance that this adds is in the tables, so that a cycle can find it, but has not run. */
function findOrAdd(
  ecosystem: Ecosystem,
  template: AnyAtomTemplate,
  given: unknown[] | undefined,
): AnyAtomInstance {
  const { instances, overrides } = ecosystem
  const id = template.getInstanceId(ecosystem, given)
  const existing = instances.byId.get(id)
  if (DEV && existing !== undefined && given && template.hasDefaultIds())
    checkSameParams(existing, given)
  if (existing !== undefined) return existing

  const { key } = template
  const params = given ?? []
  const effective = Object.hasOwn(overrides, key) ? overrides[key] : template
  const instance: AnyAtomInstance = new AtomInstance(ecosystem, effective, id, params)
  if (ecosystem.flags !== undefined) checkFlags(ecosystem.flags, effective)

  if (DEV) guardParams(instance)
  instances.byId.set(id, instance)
  if (template.hasDefaultIds()) {
    if (params.length === 0) instance.handle = template
    else instances.index(instance, key, params)
  }
  return instance
}

function checkFlags(allowed: string[], { flags, key }: AnyAtomTemplate): void {
  const unsafe = flags?.filter(flag => !allowed.includes(flag))
  if (!unsafe?.length) return
  console.error(
    `The ecosystem encountered unsafe atom "${key}" with the flag "${unsafe.join('", "')}". Override the atom, or add the flag to the ecosystem's flags.`,
  )
}

function misuse(atom: unknown, params: unknown): TypeError {
  return new TypeError(
    brandOf(atom) === TEMPLATE
      ? `Expected atom params to be an array. Received ${detailedTypeof(params)}`
      : `Expected an atom template or atom instance. Received ${detailedTypeof(atom)}`,
  )
}
