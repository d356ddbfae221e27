import { writeFileSync } from 'node:fs'
import { adapterExports, bundle } from './harness/bundle.mjs'
import { drawChart } from './harness/chart.mjs'
import { describeEnvironment } from './harness/environment.mjs'
import { parseOptions, usage } from './harness/options.mjs'
import { runPasses } from './harness/passes.mjs'
import { formatReport } from './harness/report.mjs'

/** Bundles every pair of a workload and a library that can run it. */
async function planJobs({ libraries, workloads }) {
  const jobs = []
  for (const workload of workloads) {
    for (const library of libraries) {
      if ((await adapterExports(library)).includes(workload.needs)) {
        jobs.push({ file: await bundle(workload, library), library, workload })
      }
    }
  }
  if (!jobs.length) throw new Error('None of those libraries runs any of those workloads.')
  return jobs
}

async function main() {
  const options = parseOptions(process.argv.slice(2))
  if (options.help) return console.log(usage)

  const jobs = await planJobs(options)
  const libraries = options.libraries.filter(library => jobs.some(job => job.library === library))
  const run = {
    environment: describeEnvironment(libraries),
    passes: options.passes,
    measures: runPasses(jobs, options.passes),
  }

  console.log(formatReport(run, libraries))
  if (options.chart) writeFileSync(options.chart, drawChart(run, libraries))
  if (options.json) writeFileSync(options.json, `${JSON.stringify(run, null, 2)}\n`)
}

try {
  await main()
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
