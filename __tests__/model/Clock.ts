/** Stands in for the timers, so that a program runs in one go, in Jest or not. */
export class Clock {
  private readonly timers = new Set<{ callback: () => void; delay: number }>()

  get pending(): number {
    return this.timers.size
  }

  /** Returns the function that puts the real timers back. */
  install(): () => void {
    const real = { clearTimeout, setTimeout }
    Object.assign(globalThis, {
      clearTimeout: (timer: never) => this.timers.delete(timer),
      setTimeout: (callback: () => void, delay = 0) => {
        const timer = { callback, delay }
        this.timers.add(timer)
        return timer
      },
    })
    return () => void Object.assign(globalThis, real)
  }

  /** Hands over each timer of at most `maxDelay`, those that are set meanwhile too. */
  fire(maxDelay: number, call: (callback: () => void) => void): void {
    for (const timer of this.timers) {
      if (timer.delay > maxDelay) continue
      this.timers.delete(timer)
      call(timer.callback)
    }
  }
}
