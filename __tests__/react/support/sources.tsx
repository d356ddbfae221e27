import { useSelector } from 'ionium/react'
import { atom } from 'ionium/standalone'

export type Source = Parameters<typeof useSelector<number>>[0]

/** A source that knows nothing of the graph, as another library's actor would be. */
export function createForeign(value: number) {
  const observers = new Set<{ next(): void; error?(error: unknown): void }>()
  return {
    observers,
    getSnapshot: () => value,
    subscribe: jest.fn((next: () => void, error?: (error: unknown) => void) => {
      const observer = { error, next }
      observers.add(observer)
      return { unsubscribe: () => void observers.delete(observer) }
    }),
    set(next: number) {
      value = next
      for (const observer of [...observers]) observer.next()
    },
  }
}

/** A source that reads an atom, but whose own changes only its subscribers hear of. */
export function createMixed(value: number) {
  const [foreign, scale] = [createForeign(value), atom(1)]
  return { ...foreign, get: () => foreign.getSnapshot() * scale.get() }
}

export function Show({ of, selector }: { of: Source; selector?: (value: number) => number }) {
  return <p>{useSelector(of, selector)}</p>
}
