import { expectEqual, sumBelow } from '../harness/check.mjs'
import { time } from '../harness/time.mjs'

const MEMBERS = 5000

/** Reads each existing member of a family, by its parameter. */
export default async function family(createFamily) {
  const read = createFamily(id => id * 2)
  let sum

  return [
    await time({
      title: 'Family lookup',
      operations: MEMBERS,
      round() {
        sum = 0
        for (let id = 0; id < MEMBERS; id++) sum += read(id)
      },
      check: () => expectEqual('the sum of the members', sum, 2 * sumBelow(MEMBERS)),
    }),
  ]
}
