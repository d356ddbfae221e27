/** A request that failed, with a message for the user. */
export class ApiError extends Error {
  /** The HTTP status, or `undefined` if no answer came, in which case a write may have been made. */
  readonly status: number | undefined

  constructor(status: number | undefined, message: string) {
    super(message)
    this.status = status
  }
}

export const CONFLICT = 409

export const messageOf = (error: unknown) =>
  error instanceof Error ? error.message : String(error)
