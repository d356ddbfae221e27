import { timeScopes } from './rows.mjs'
import { injectHistory } from 'ionium/history'
import {
  atom,
  defineScope,
  Ecosystem,
  EcosystemProvider,
  ion,
  ScopeProvider,
  useAtomValue,
} from 'ionium/react'
import { createElement as h } from 'react'
import { expectEqual } from '../harness/check.mjs'

const row = defineScope('row')

function create() {
  const ecosystem = new Ecosystem()
  const count = row.atom('count', 1)
  const double = row.ion('double', ({ get }) => get(count) * 2)
  return {
    Root: ({ children }) => h(EcosystemProvider, { ecosystem }, children),
    Scope: ({ children, id }) => h(ScopeProvider, { scope: row, value: id }, children),
    useDouble: () => useAtomValue(double),
  }
}

/** The nanoseconds for one call of `step`, in the best of several passes. */
function timeStep(step, count) {
  let best = Infinity
  for (let pass = 0; pass < 15; pass++) {
    const start = performance.now()
    for (let index = 1; index <= count; index++) step(index)
    best = Math.min(best, ((performance.now() - start) * 1e6) / count)
  }
  return best
}

/** A write, through a chain of ten ions, to a listener. */
function timeUpdate(isScoped) {
  const bind = template => (isScoped ? template.in(1) : template)
  const source = isScoped ? row.atom('source', 0) : atom('source', 0)
  let last = source
  for (let index = 0; index < 10; index++) {
    const previous = last
    const factory = ({ get }) => get(previous) + 1
    last = isScoped ? row.ion(`link${index}`, factory) : ion(`link${index}`, factory)
  }

  const ecosystem = new Ecosystem()
  let seen
  ecosystem.getInstance(bind(last)).addDependent({ callback: (_, state) => (seen = state) })
  const time = timeStep(ecosystem.getInstance(bind(source)).setState, 50_000)
  expectEqual('the end of the chain', seen, 50_010)
  return time
}

/** One write and its undo, among `count` recorded atoms. */
function timeUndo(count) {
  const ecosystem = new Ecosystem()
  const cell = atom('cell', _id => 0)
  const { undo } = ecosystem.getInstance(atom('history', () => injectHistory([cell]))).exports
  const cells = Array.from({ length: count }, (_, id) => ecosystem.getInstance(cell, [id]))
  const time = timeStep(value => (cells[7].setState(value), undo()), 10_000)
  expectEqual('the cell', cells[7].getState(), 0)
  return time
}

export const measures = {
  scopes: count => timeScopes(create, count),
  undo: timeUndo,
  update: timeUpdate,
}
