import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

export async function collectGarbage() {
  setFlagsFromString('--expose-gc')
  // A WeakRef keeps its target until the end of the task that made it.
  await setImmediate()
  runInNewContext('gc')()
}
