import { attempt, batch, type Subscription } from '../graph/index.js'

/** Delivers events. Unlike an atom's changes, each one is delivered, and at once, even in a batch. */
export class Channel<Event> {
  /** Boxed, so that one function can listen twice. */
  private readonly entries = new Set<{ listener: (event: Event) => void }>()

  listen(listener: (event: Event) => void): Subscription {
    const entry = { listener }
    this.entries.add(entry)
    return { unsubscribe: () => void this.entries.delete(entry) }
  }

  /** A listener's exception stops no other, and is thrown when the outermost batch ends. */
  publish(event: Event): void {
    if (this.entries.size === 0) return

    batch(() => {
      for (const entry of [...this.entries]) {
        const { listener } = entry
        if (this.entries.has(entry)) attempt(() => listener(event))
      }
    })
  }
}
