import type { Driver } from './Driver.js'
import type { Life, Model } from './Model.js'
import { isEager, isKeyed } from './program.js'

/** Checks what must hold once a flush is over, and makes nothing evaluate. */
export function checkAtRest(driver: Driver, hasExpired: boolean): void {
  const { listeners, model, world } = driver
  model.sweep()
  const held = findHeld(driver)

  for (const life of model.lives.values()) {
    life.isMounted = held.has(life)
    checkEffects(model, life)
    if (isEager(life.node)) checkEager(model, life, held.has(life), hasExpired)
  }
  for (const { effects, node } of model.ended) {
    model.check(effects.size === 0, () => `${node.name} ended without cleaning up an effect`)
  }
  for (const listener of listeners) {
    const { life, node } = listener
    const isTold = life === undefined || life === model.lifeOf(node)
    model.check(isTold, () => `a dependent was not told that ${node.name} had ended`)
    model.checkOutcome(
      node,
      (listener.seen ??= model.expected(node)),
      'the last call to a listener',
    )
  }

  const listed = Object.keys(world.ecosystem.dehydrate()).length
  const alive = [...model.lives.values()].filter(({ node }) => isKeyed(node)).length
  model.check(listed === alive, () => `the ecosystem lists ${listed} instances, not ${alive}`)
}

/** What has a dependent: a listener, an eager node, or a lazy node that has one itself. */
function findHeld({ listeners, model }: Driver): Set<Life> {
  const held = new Set([...listeners].map(({ life, node }) => life ?? model.lifeOf(node)!))
  for (const { links, node } of model.lives.values()) {
    if (isEager(node)) links.forEach(link => held.add(link))
  }
  for (const { links, node } of held) {
    if (!isEager(node) && model.lives.get(node.name)?.links === links) {
      links.forEach(link => held.add(link))
    }
  }
  return held
}

function checkEager(model: Model, life: Life, isHeld: boolean, hasExpired: boolean): void {
  const { fate, handle, node } = life
  const { name, ttl } = node
  model.check(fate !== 'forced', () => `${name} survived its destruction`)
  life.wasHeld ||= isHeld

  const { epoch } = model
  const { ranIn } = life
  life.ranIn = epoch
  model.checkOutcome(node, isKeyed(node) ? handle.getState() : handle.result, 'the state at rest')
  life.ranIn = ranIn

  if (!isKeyed(node)) {
    model.check(isHeld || !life.wasHeld, () => `${name} outlived its last dependent`)
  } else if (handle.status === 'Stale') {
    model.check(!isHeld, () => `${name} is stale, but has a dependent`)
    model.check(ttl === undefined || (ttl > 0 && !hasExpired), () => `${name} outlived its ttl`)
  } else {
    model.check(isHeld || !life.wasHeld, () => `${name} is active, but has lost its dependents`)
  }
}

function checkEffects(model: Model, life: Life): void {
  const { computed, effects, hasFailed, isMounted, node } = life
  if (!node.hasEffects) return

  let kinds = ['injectEffect']
  if (node.kind === 'function') {
    kinds = isMounted ? ['computation effect', 'mount effect'] : ['computation effect']
    if (hasFailed || computed === undefined) kinds = []
  }
  const expected = kinds.map(kind => `${kind} for ${computed}`).join()
  const actual = [...effects]
    .map(({ kind, value }) => `${kind} for ${value}`)
    .sort()
    .join()
  model.check(actual === expected, () => `${node.name} has [${actual}] set up, not [${expected}]`)
}
