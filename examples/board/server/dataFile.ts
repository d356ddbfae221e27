import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { ZodError } from 'zod'
import { messageOf } from '../shared/ApiError.ts'
import { fileContents, firstProblemIn, type StoredBoard } from './schemas.ts'

/** A missing file is an empty one. Any other trouble throws, so that nothing is written over it. */
export function readBoards(file: string): StoredBoard[] {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(file))
    return fileContents.parse(JSON.parse(text)).boards
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return []
    const reason = cause instanceof ZodError ? firstProblemIn(cause) : messageOf(cause)
    throw new Error(
      `The data file ${file} is damaged or unreadable (${reason}). It has not been changed. Repair it, move it away, or set BOARD_DATA to another path.`,
      { cause },
    )
  }
}

/** A rename is atomic, so a crash leaves the old file or the new one, never half of either. */
export function writeBoards(file: string, boards: StoredBoard[]): void {
  const temporary = `${file}.${process.pid}.tmp`
  mkdirSync(dirname(file), { recursive: true })
  try {
    writeFileSync(temporary, `${JSON.stringify({ format: 1, boards }, null, 2)}\n`, { flush: true })
    renameSync(temporary, file)
  } finally {
    rmSync(temporary, { force: true })
  }
}
