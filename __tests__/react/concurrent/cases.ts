import { adapters, type Adapter } from './adapters.js'
import { controls } from './controls.js'
import { scenarios } from './scenarios.js'
import { runTrial, type Fault } from './Trial.js'

function createCase(subject: string, adapter: Adapter, scenario: string, fault?: Fault) {
  return {
    title: fault ? `${subject} ${fault} when ${scenario}` : `${subject}: ${scenario}`,
    /** Resolves to nothing if all went as it should, and otherwise to what happened instead. */
    async run(): Promise<string | undefined> {
      const { faults, screens } = await runTrial(scenarios[scenario], adapter)
      if (fault ? faults.includes(fault) : !faults.length) return
      return `It ${faults.join(' and ') || 'has no fault'}. The screens were:\n${screens.join('\n')}`
    },
  }
}

/** What jest runs under jsdom, and the browser tests run in Chromium. */
export const cases = [
  ...Object.entries(adapters).flatMap(([subject, adapter]) =>
    Object.keys(scenarios).map(scenario => createCase(subject, adapter, scenario)),
  ),
  ...Object.entries(controls).flatMap(([subject, { adapter, faults }]) =>
    Object.entries(faults).map(([scenario, fault]) =>
      createCase(subject, adapter, scenario, fault),
    ),
  ),
]
