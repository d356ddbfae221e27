/**
 * Counts function calls with V8's own counters, so the page needs no test code. Call it before the
 * page loads. The function it returns adds the calls since its last use to a `Map` by name.
 */
export async function countCalls(page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Profiler.enable')
  await session.send('Profiler.startPreciseCoverage', { callCount: true })

  return async function takeCalls(calls = new Map()) {
    const { result } = await session.send('Profiler.takePreciseCoverage')
    for (const { functionName, ranges } of result.flatMap(script => script.functions)) {
      calls.set(functionName, (calls.get(functionName) ?? 0) + ranges[0].count)
    }
    return calls
  }
}
