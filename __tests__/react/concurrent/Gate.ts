/** Data that arrives when the test says so. Until then, a component that needs it suspends. */
export class Gate {
  /** Whether any render has suspended here. */
  wasReached = false
  private isOpen = false
  private resolve!: () => void
  readonly promise = new Promise<void>(resolve => (this.resolve = resolve))

  pass(): void {
    if (this.isOpen) return
    this.wasReached = true
    throw this.promise
  }

  open(): void {
    this.isOpen = true
    this.resolve()
  }
}
