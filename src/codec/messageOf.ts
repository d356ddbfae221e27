/** The text of an error, or of whatever else was thrown. */
export function messageOf(error: unknown): string {
  return String((error as Partial<Error> | null | undefined)?.message ?? error)
}
