import '../harness/dom.mjs'
import { createElement as h, Fragment } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expectEqual } from '../harness/check.mjs'
import { median } from '../harness/statistics.mjs'

const PASSES = 7

/**
 * Mounts and unmounts `count` sibling scopes, each with a counter and its double, and returns the
 * milliseconds for each phase. `create` gives a `Root`, a `Scope` and the hook `useDouble`.
 */
export async function timeScopes(create, count) {
  const times = { mount: [], unmount: [] }
  for (let pass = 0; pass < PASSES * Math.max(1, 3000 / count); pass++) {
    const { Root = Fragment, Scope, useDouble } = create()
    const container = document.createElement('ul')
    const root = createRoot(container)
    const Row = () => h('li', null, useDouble())
    const rows = Array.from({ length: count }, (_, id) => h(Scope, { id, key: id }, h(Row)))

    for (const [phase, children] of Object.entries({ mount: rows, unmount: null })) {
      const start = performance.now()
      flushSync(() => root.render(h(Root, null, children)))
      await new Promise(setImmediate)
      times[phase].push(performance.now() - start)
      expectEqual('the rows', container.textContent, children ? '2'.repeat(count) : '')
    }
    root.unmount()
  }
  return [median(times.mount), median(times.unmount)]
}
