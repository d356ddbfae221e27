// Usage: NODE_ENV=production node bench/inlineRows.mjs
//
// Prints the time for each React row whose inline selector reads one shared selector, at 2,500 rows
// and at 10,000. A ratio of 1 is linear growth, and one of 4 is quadratic.
import './harness/dom.mjs'
import { createRequire } from 'node:module'
import { setTimeout } from 'node:timers/promises'
import {
  atom,
  createEcosystem,
  EcosystemProvider,
  useAtomSelector,
} from '../dist/esm/react/index.js'
import { expectEqual } from './harness/check.mjs'
import { median } from './harness/statistics.mjs'

// The copy of React that the package itself loads.
const require = createRequire(new URL('../package.json', import.meta.url))
const { createElement, useState, useTransition } = require('react')
const { createRoot } = require('react-dom/client')

const SIZES = [2500, 10_000]
const PASSES = 5

const amount = atom('amount', _id => 1)

async function measure(size) {
  const ids = Array.from({ length: size }, (_, id) => id)
  const total = ({ get }) => ids.reduce((sum, id) => sum + get(amount, [id]), 0)
  const ecosystem = createEcosystem()
  const container = document.createElement('ul')
  const root = createRoot(container)
  const controls = {}

  const Row = ({ id }) =>
    createElement(
      'li',
      null,
      useAtomSelector(({ select }) => select(total) - id),
    )
  function List() {
    const [offset, setOffset] = useState(0)
    Object.assign(controls, { setOffset, startTransition: useTransition()[1] })
    return ids.map(id => createElement(Row, { id: id + offset, key: id }))
  }

  const times = {}
  async function time(phase, expected, action) {
    const start = performance.now()
    action()
    while (container.firstChild?.textContent !== expected?.toString()) await setTimeout(0)
    times[phase] = (performance.now() - start) / size
  }
  const write = value => void ecosystem.getInstance(amount, [0]).setState(value)

  await time('mount', size, () =>
    root.render(createElement(EcosystemProvider, { ecosystem }, createElement(List))),
  )
  await time('write', size + 1, () => write(2))
  await time('write in useTransition', size + 2, () => controls.startTransition(() => write(3)))
  await time('new props', size + 1, () => controls.setOffset(1))
  expectEqual('the last row', container.lastChild.textContent, '2')
  await time('unmount', undefined, () => root.unmount())
  ecosystem.destroy()
  return times
}

const passes = SIZES.map(() => [])
for (let pass = 0; pass < PASSES; pass++) {
  for (const [index, size] of SIZES.entries()) passes[index].push(await measure(size))
}

console.log(
  `| Per row | µs at ${SIZES[0]} | µs at ${SIZES[1]} | Ratio |\n| :-- | --: | --: | --: |`,
)
for (const phase of Object.keys(passes[0][0])) {
  const [small, large] = passes.map(all => 1000 * median(all.map(times => times[phase])))
  console.log(
    `| ${phase} | ${small.toFixed(1)} | ${large.toFixed(1)} | ${(large / small).toFixed(2)} |`,
  )
}
