import { api, injectRef, injectStore } from 'ionium'
import { boardScope } from './scopes.ts'

/**
 * Runs a board's requests one at a time, so that the server, the cache and the history all see them
 * in the user's order. Its state is how many are unfinished.
 */
export const queueAtom = boardScope.atom('queue', () => {
  const count = injectStore(0)
  const last = injectRef(Promise.resolve())

  /** Calls `start` now, so that it can show its edit. It must await `turn` before it sends it. */
  function enqueue<T>(start: (turn: Promise<void>) => Promise<T>): Promise<T> {
    const result = start(last.current)
    const finish = () => void count.setState(unfinished => unfinished - 1)
    last.current = result.then(finish, finish)
    count.setState(unfinished => unfinished + 1)
    return result
  }

  return api(count).setExports({ enqueue })
})
