import { Feature, type Container } from '../nodes/index.js'

/** A promise that an ecosystem is waiting for. */
export interface Pending {
  readonly owner: { readonly id: string }
}

/** The promises that an ecosystem is waiting for. */
export class PendingPromises {
  readonly all = new Set<Pending>()
  /** Called, once each, when the last one has gone. */
  readonly onEmpty = new Set<() => void>()

  add(pending: Pending): void {
    this.all.add(pending)
  }

  delete(pending: Pending): boolean {
    const wasPending = this.all.delete(pending)
    if (this.all.size === 0) {
      for (const wake of this.onEmpty) wake()
      this.onEmpty.clear()
    }
    return wasPending
  }
}

export const pendingPromises = /* @__PURE__ */ new Feature('pending', () => new PendingPromises())

/** Makes `settle` wait for `work`, even if whoever has the `id` is destroyed first. */
export function holdSettle(container: Container, id: string, work: PromiseLike<unknown>): void {
  const pending = pendingPromises.of(container)
  const ticket = { owner: { id } }
  const end = (): boolean => pending.delete(ticket)
  pending.add(ticket)
  work.then(end, end)
}
