import { batch } from 'ionium/standalone'
import { checkAtRest } from './checkAtRest.js'
import { Driver } from './Driver.js'
import type { Program, Step } from './program.js'

/** Runs a program, and returns the first rule that the library broke, if it broke one. */
export function runProgram({ nodes, steps }: Program): string | undefined {
  const driver = new Driver(nodes)
  const { model } = driver
  const restoreTimers = driver.clock.install()
  const logError = console.error
  console.error = () => {}

  try {
    for (const [index, step] of steps.entries()) {
      runStep(driver, step)
      if (model.violation) return `In step ${index + 1}, ${model.violation}`
    }
    for (const { name } of nodes) runStep(driver, { actions: [{ type: 'read', node: name }] })
    if (model.violation) return `In the closing reads, ${model.violation}`
    tearDown(driver)
    return model.violation && `In the teardown, ${model.violation}`
  } finally {
    // A program that has failed must leave no work for the next one.
    driver.attempt(() => driver.world.ecosystem.destroy())
    console.error = logError
    restoreTimers()
  }
}

function runStep(driver: Driver, step: Step): void {
  const { attempt, clock, model, referee, world } = driver
  const { actions } = step
  const { caught } = driver
  const { escapes } = referee
  const performAll = () => actions.forEach(action => attempt(() => driver.perform(action)))
  const isLone = (type: string) => actions.length === 1 && actions[0].type === type
  referee.loneWrite = isLone('write') ? model.epoch + 1 : undefined

  if (step.batch) {
    attempt(() =>
      world.ecosystem.batch(() => {
        driver.isBatching = true
        performAll()
        driver.isBatching = false
        if (step.batch === 'aborted') throw 'thrown by a batch'
      }),
    )
  } else {
    performAll()
    // This stands for the microtask or the timer, either of which would do the queued work.
    if (!isFlushedAtOnce(driver, step)) attempt(() => batch(() => {}))
  }

  const isReported = referee.escapes === escapes || driver.caught > caught
  model.check(isReported, () => 'an evaluation threw, and no caller got an error')
  attempt(() => checkAtRest(driver, isLone('expire') && !step.batch))
  clock.fire(0, attempt)
}

/** A write that changes a state has flushed by the time it returns. A bare setter has not. */
function isFlushedAtOnce({ model }: Driver, { actions }: Step): boolean {
  const { alt, node, type } = actions[actions.length - 1]
  const life = model.lives.get(node!)
  const isBare = alt && life?.node.kind === 'function'
  return type === 'write' && !isBare && life?.writtenIn === model.epoch
}

function tearDown(driver: Driver): void {
  const { clock, listeners, model, world } = driver
  for (const { node } of [...listeners]) {
    runStep(driver, { actions: [{ type: 'unlisten', node: node.name }] })
  }
  runStep(driver, { actions: [{ type: 'reset' }] })

  const remains = Object.keys(world.ecosystem.viewGraph())
  model.check(remains.length === 0, () => `${remains} remained after a reset`)
  model.check(clock.pending === 0, () => 'a timer remained after a reset')

  // Standalone atoms outlive the ecosystem, and must have let go of all that read them.
  for (const node of model.nodes.values()) {
    if (node.kind !== 'value' && node.kind !== 'events') continue
    const ranIn = () => [...model.lives.values(), ...model.ended].map(life => life.ranIn).join()
    const value = model.lifeOf(node)!.own + 1
    const before = ranIn()
    runStep(driver, { actions: [{ type: 'write', node: node.name, value }] })
    model.check(ranIn() === before, () => `something still follows ${node.name}`)
  }
}
