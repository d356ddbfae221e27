import { expectEqual, sumBelow } from '../harness/check.mjs'
import { time } from '../harness/time.mjs'

const PAIRS = 1000

/** Makes many atoms with a derived value each in a new scope, reads them, and ends the scope. */
export default async function startup(createScope) {
  let scope
  let sum

  return [
    await time({
      title: `Make and read ${PAIRS} pairs`,
      round() {
        scope = createScope()
        sum = 0
        for (let id = 0; id < PAIRS; id++) sum += scope.readNewPair(id)
        scope.destroy?.()
      },
      check() {
        expectEqual('the sum of the derived values', sum, 2 * sumBelow(PAIRS))
        if (scope.countAlive) expectEqual('the number of atoms left', scope.countAlive(), 0)
      },
    }),
  ]
}
