// Usage: node bench/scopes/run.mjs
//
// Prints what scopes and undo cost. Each figure is from a production bundle, in a process of its own.
import { execFileSync } from 'node:child_process'
import { bundleProgram } from '../harness/bundle.mjs'

const files = {}
for (const name of ['ionium', 'jotai', 'zedux2']) {
  files[name] = await bundleProgram(
    `scopes.${name}`,
    `import { measures } from './scopes/${name}.mjs'
    console.log(JSON.stringify(await measures[process.argv[2]](JSON.parse(process.argv[3]))))
    process.exit()`,
  )
}

/** A whole process can be twice as slow as the next on a shared machine, so the best one counts. */
const PROCESSES = 5

/** The best figures for each case. They take turns, so that a slow minute hits them all. */
function measure(what, cases) {
  const rounds = Array.from({ length: PROCESSES }, () =>
    cases.map(([name, argument]) =>
      [JSON.parse(execFileSync(process.execPath, [files[name], what, `${argument}`]))].flat(),
    ),
  )
  return rounds[0].map((figures, row) =>
    figures.map((_, column) => Math.min(...rounds.map(round => round[row][column]))),
  )
}

function compare(title, what, first, second) {
  const [[a], [b]] = measure(what, [
    ['ionium', first],
    ['ionium', second],
  ])
  console.log(
    `${title}: ${a.toFixed(0)} ns and ${b.toFixed(0)} ns, a ratio of ${(b / a).toFixed(2)}`,
  )
}

compare('An update, unscoped and scoped', 'update', false, true)
compare('A write and its undo, among 100 atoms and 100,000', 'undo', 100, 100_000)

const cases = [
  ['ionium', 1000],
  ['jotai', 1000],
  ['zedux2', 1000],
  ['ionium', 10_000],
]
console.log('\n| Sibling scopes | Mount, ms | Unmount, ms |\n| :-- | --: | --: |')
measure('scopes', cases).forEach(([mount, unmount], row) => {
  const [name, count] = cases[row]
  console.log(`| ${count} with ${name} | ${mount.toFixed(1)} | ${unmount.toFixed(1)} |`)
})
