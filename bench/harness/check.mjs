export function expectEqual(what, actual, expected) {
  if (actual !== expected) {
    throw new Error(`Wrong result: ${what} should be ${expected}, but is ${actual}.`)
  }
}

/** A listener that counts and sums the values it hears, to show that no work was skipped. */
export function createTally() {
  const heard = { calls: 0, sum: 0 }
  return {
    listener(value) {
      heard.calls++
      heard.sum += value
    },
    /** Checks what was heard since the last check. */
    expect({ calls, sum }) {
      expectEqual('the number of notifications', heard.calls, calls)
      expectEqual('the sum of the notified values', heard.sum, sum)
      heard.calls = heard.sum = 0
    },
  }
}

/** 0 + 1 + … + (count - 1) */
export const sumBelow = count => (count * (count - 1)) / 2
