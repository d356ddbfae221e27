import { measure } from 'mitata'

const WARM_UP_MS = 120
/** A round of React rows takes 100 ms, and the engine is still compiling in the fourth. */
const MIN_WARM_UP_ROUNDS = 6
const MEASURE_MS = 180
const MIN_ROUNDS = 13

/**
 * Times `round`, which does `operations` operations, and gives the median time of one.
 * `prepare` runs before every round and `check` after it, both off the clock.
 */
export async function time({
  check,
  measureMs = MEASURE_MS,
  operations = 1,
  prepare,
  round,
  title,
}) {
  let hasRun = false

  async function betweenRounds() {
    if (hasRun) await check()
    hasRun = true
    await prepare?.()
  }

  // mitata computes a benchmark's parameters off the clock, anew for each call.
  function* benchmark() {
    yield { 0: betweenRounds, bench: _prepared => round() }
  }

  // mitata's own warm-up is at most three calls, too few for the optimising compiler.
  const warmUpEnd = performance.now() + WARM_UP_MS
  for (let i = 0; i < MIN_WARM_UP_ROUNDS || performance.now() < warmUpEnd; i++) {
    await betweenRounds()
    await round()
  }

  const { p50 } = await measure(benchmark, {
    // A forced collection would throw away compiled code that the warm-up has just paid for.
    gc: false,
    min_cpu_time: measureMs * 1e6,
    min_samples: MIN_ROUNDS,
    // With no warm-up of its own mitata never batches, so each round is followed by its check.
    warmup_samples: 0,
  })
  await check()

  return { title, unit: 'ns', value: p50 / operations }
}
