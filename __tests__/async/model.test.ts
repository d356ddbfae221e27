import { playPrograms } from './play.js'

// Jest fails a test that leaves a rejection unhandled. `RUNS=100000` plays the long series.
test('random graphs of async ions end on the state of the model', async () => {
  await playPrograms(Number(process.env.SEED ?? 15), Number(process.env.RUNS ?? 1000))
}, 3_600_000)
