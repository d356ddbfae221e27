// Usage: node bench/devtools/run.mjs [--seconds 10] [--production]
//
// Prints frame times and heap sizes of a busy page in Chromium: with no Inspector, with the panel
// closed, and with each view open. It needs the package built, and an idle machine.
import { availableParallelism, cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'
import { launchChromium, openPage } from '../../__tests__/browser/chromium.mjs'

const WARM_UP_MS = 5000
const scenarios = ['No Inspector', 'Closed', 'Atoms', 'Graph', 'Timeline']

const { values } = parseArgs({
  options: { production: { type: 'boolean' }, seconds: { default: '10', type: 'string' } },
})
const seconds = Number(values.seconds)
const mode = values.production ? 'production' : 'development'
if (!(seconds > 0 && Number.isFinite(seconds))) {
  console.error(`--seconds needs a positive number. Received "${values.seconds}".`)
  process.exit(1)
}

const { outputFiles } = await build({
  bundle: true,
  define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  entryPoints: [fileURLToPath(new URL('page.mjs', import.meta.url))],
  // The peers in bench/node_modules include a second React.
  alias: { react: 'react', 'react-dom': 'react-dom' },
  absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
  plugins: [{ name: 'built-package', setup: resolveBuiltPackage }],
  write: false,
})

function resolveBuiltPackage({ onResolve }) {
  onResolve({ filter: /^ionium\// }, ({ path }) => ({
    path: fileURLToPath(
      new URL(`${path.replace('ionium', '../../dist/esm')}/index.js`, import.meta.url),
    ),
  }))
}

async function prepare(page, scenario) {
  await page.addScriptTag({ content: outputFiles[0].text })
  await page.evaluate(hasInspector => window.start(hasInspector), scenario !== 'No Inspector')
  await page.locator('output').first().waitFor()
  if (scenario === 'No Inspector' || scenario === 'Closed') return

  await page.locator('.launcher').click()
  if (scenario === 'Atoms') await page.locator('[role=option]').first().click()
  else await page.locator('[role=tab]', { hasText: scenario }).click()
}

/** The processor time of the page's main thread so far, in seconds. */
async function busyTimeOf(devtools) {
  const { metrics } = await devtools.send('Performance.getMetrics')
  return metrics.find(({ name }) => name === 'ThreadTime').value
}

async function heapOf(devtools) {
  await devtools.send('HeapProfiler.collectGarbage')
  const { usedSize } = await devtools.send('Runtime.getHeapUsage')
  return `${(usedSize / 2 ** 20).toFixed(1)} MB`
}

async function run(browser, scenario) {
  const { page, problems } = await openPage(browser, { viewport: { height: 800, width: 1280 } })
  const measure = milliseconds => page.evaluate(time => window.measure(time), milliseconds)
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Performance.enable')
  await prepare(page, scenario)
  // By its end every instance has been written, so that the app's own heap has stopped growing.
  await measure(WARM_UP_MS)

  const heapBefore = await heapOf(devtools)
  const busyBefore = await busyTimeOf(devtools)
  const { frames, writes } = await measure(seconds * 1000)
  const busyTime = (await busyTimeOf(devtools)) - busyBefore
  const heapAfter = await heapOf(devtools)
  const instances = await page.evaluate(() => window.countInstances())
  await page.close()
  if (problems.length > 0) throw new Error(problems.join('\n'))

  frames.sort((a, b) => a - b)
  const at = share => `${frames[Math.ceil(share * frames.length) - 1].toFixed(1)} ms`
  const elapsed = frames.reduce((sum, time) => sum + time) / 1000
  const [rate, busy] = [Math.round(writes / elapsed), `${Math.round((busyTime / elapsed) * 100)}%`]
  return [scenario, instances, rate, at(0.5), at(0.95), at(1), busy, heapBefore, heapAfter]
}

const printRow = cells => console.log(`| ${cells.join(' | ')} |`)
const heads =
  'Panel,Instances,Writes/s,Median frame,95th percentile,Longest,Main thread,Heap before,Heap after'.split(
    ',',
  )
const browser = await launchChromium()

try {
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores`
  console.log(
    `Chromium ${browser.version()}, React's ${mode} build, ${seconds} s each. ${machine}.\n`,
  )
  printRow(heads)
  printRow(heads.map(() => '---'))
  for (const scenario of scenarios) printRow(await run(browser, scenario))
} finally {
  await browser.close()
}
