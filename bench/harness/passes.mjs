import { spawnSync } from 'node:child_process'
import { median } from './statistics.mjs'

const JOB_TIMEOUT_MS = 120_000

function runJob({ file, library, workload }) {
  const { error, signal, status, stderr, stdout } = spawnSync(
    process.execPath,
    ['--expose-gc', file],
    { encoding: 'utf8', env: { ...process.env, NODE_ENV: 'production' }, timeout: JOB_TIMEOUT_MS },
  )
  if (status !== 0) {
    const cause = error?.message ?? signal ?? `exit code ${status}`
    throw new Error(`Workload "${workload.name}" failed on ${library.label} (${cause}).\n${stderr}`)
  }
  if (stderr) process.stderr.write(stderr)
  return JSON.parse(stdout)
}

/**
 * Runs every job once a pass, one process at a time. A burst of noise then spoils one pass of
 * several libraries, which the median drops, rather than every pass of one.
 */
export function runPasses(jobs, passes) {
  const measures = new Map()

  for (let pass = 1; pass <= passes; pass++) {
    console.error(`Pass ${pass} of ${passes}`)

    // Alternate passes go backwards, so that no library always runs before another.
    for (const job of pass % 2 ? jobs : jobs.toReversed()) {
      const workload = job.workload.name

      for (const { title, unit, value } of runJob(job)) {
        if (!measures.has(title)) measures.set(title, { workload, title, unit, results: {} })
        const result = (measures.get(title).results[job.library.name] ??= { passes: [] })
        result.passes.push(value)
        result.median = median(result.passes)
      }
    }
  }
  return [...measures.values()]
}
