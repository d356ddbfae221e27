/** Far longer than any chain of microtasks that React or ionium starts after a commit. */
const MICROTASK_CHAIN = 100

/** Only a test that is about to fail waits this long. */
const PATIENCE_MS = 15_000

export const nextTask = () => new Promise<void>(resolve => setTimeout(resolve))

/** Checks `condition` in one new task after another, so never in the middle of React's work. */
export async function until(
  condition: () => boolean,
  describe: () => string = () => `${condition}`,
) {
  const deadline = Date.now() + PATIENCE_MS
  do {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${describe()}`)
    await nextTask()
  } while (!condition())
}

/**
 * Calls `onPaint` at the end of every task that changed `element`, which is where a browser could
 * paint. What a layout effect or a microtask repairs before then is never seen. A sampling timer
 * would not do: it misses the gap between any two tasks that run back to back.
 */
export function watchPaints(element: Element, onPaint: () => void): () => void {
  const observer = new MutationObserver(async () => {
    for (let hop = 0; hop < MICROTASK_CHAIN; hop++) await undefined
    onPaint()
  })
  observer.observe(element, {
    attributes: true,
    characterData: true,
    childList: true,
    subtree: true,
  })
  return () => observer.disconnect()
}
