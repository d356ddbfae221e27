import { isThenable, recordOf, type PromiseRecord } from '../graph/index.js'
import type { Ending } from './Ending.js'

/** A promise that a generator atom hands out. The registry knows its outcome the moment it has one. */
export class ResultPromise {
  readonly promise: Promise<unknown>
  isPending = true

  private readonly record: PromiseRecord
  private resolve!: (value: unknown) => void
  private reject!: (error: unknown) => void

  constructor() {
    this.promise = new Promise((resolve, reject) => {
      this.resolve = resolve
      this.reject = reject
    })
    this.record = recordOf(this.promise)
  }

  equals(ending: Ending): boolean {
    const { outcome, status } = this.record
    return 'value' in ending
      ? status === 'resolved' && Object.is(outcome, ending.value)
      : status === 'rejected' && Object.is(outcome, ending.error)
  }

  settle(ending: Ending): void {
    if (!this.isPending) return
    this.isPending = false

    if ('value' in ending) {
      this.resolve(ending.value)
      if (!isThenable(ending.value)) this.record.settle('resolved', ending.value)
    } else {
      this.reject(ending.error)
      this.record.settle('rejected', ending.error)
    }
  }
}
