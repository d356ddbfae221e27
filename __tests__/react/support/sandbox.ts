import { format } from 'node:util'
import { createEcosystem, type Ecosystem, wipe } from 'ionium/react'

/** A fresh ecosystem for each test. */
export let ecosystem: Ecosystem

let logs: string[] = []

/** Returns the errors and warnings logged so far. Any that a test does not take fail it. */
export const takeLogs = () => logs.splice(0)

/** The operation of each dependent of a node, in the order they were added. */
export const dependentsOf = (id: string, owner = ecosystem) =>
  owner.viewGraph()[id].dependents.map(edge => edge.operation)

/** The id of every instance and selector cache. */
export const nodeIds = (owner = ecosystem) => Object.keys(owner.viewGraph()).sort()

export const cacheIds = () => Object.keys(ecosystem.selectors.findAll())

// No timer fires unless a test advances the clock, so whatever else happens needed no timer.
beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] })
  ecosystem = createEcosystem()
  logs = []
  for (const level of ['error', 'warn'] as const) {
    jest.spyOn(console, level).mockImplementation((...args) => logs.push(format(...args)))
  }
})

afterEach(() => {
  wipe()
  jest.useRealTimers()
  expect(logs).toEqual([])
})
