import { startTransition, useEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { nextTask } from './paints.js'

function OnCommit({ callback }: { callback: () => void }) {
  useEffect(callback, [callback])
  return null
}

/**
 * Resolves once React has done the work that it has now, and what that work schedules next. Roots
 * share one scheduler, so a transition in a new root waits its turn behind all of it. This lets a
 * test say that something did not happen without guessing how long it would have taken.
 */
export async function reactIsIdle(): Promise<void> {
  for (let round = 0; round < 3; round++) {
    await nextTask()
    const root = createRoot(document.createElement('div'))
    await new Promise<void>(resolve =>
      startTransition(() => root.render(<OnCommit callback={resolve} />)),
    )
    await nextTask()
    root.unmount()
  }
}
