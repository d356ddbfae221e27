import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { setExpiry } from '../ecosystem/lifetime/index.js'
import { Page, type StreamOptions } from './Page.js'

// These are spelled out so that the entry needs neither Node's modules nor its types.

/** What `renderToPipeableStream` returns. */
type Rendering = {
  abort(reason?: unknown): void
  pipe(destination: never): unknown
}

/** An HTTP response, or any other writable stream of Node's. */
type Output = {
  readonly destroyed?: boolean
  readonly statusCode?: number
  readonly writableEnded?: boolean
  destroy(): unknown
  end(): unknown
  /** Compression middleware has this, and holds the shell back until it is called. */
  flush?(): void
  on(event: 'close' | 'drain' | 'error', listener: () => void): unknown
  write(text: string): boolean
}

/** How long, in milliseconds, `onShellError` has to end the response. Middleware takes its time too. */
const SHELL_ERROR_GRACE = 2000

/**
 * Pipes the result of `renderToPipeableStream` to `output`, with each boundary's state ahead of its
 * HTML. Call it at once: nothing is written before the shell is ready. It destroys `ecosystem` when
 * the page ends or the client leaves, which aborts the pending promises.
 */
export function pipeWithState(
  rendering: Rendering,
  output: Output,
  ecosystem: Ecosystem,
  options: StreamOptions = {},
): void {
  const page = new Page(ecosystem, options)
  let isFull = false
  let isSendDue = false
  let isStopped = false
  let hasBegun = false
  let resume: (() => void) | undefined

  const isOpen = (): boolean => !(isStopped || output.destroyed || output.writableEnded)

  function stop(reason: unknown): void {
    isStopped = true
    if (!page.isOver) rendering.abort(reason)
    page.end()
  }

  function send(): void {
    isSendDue = false
    if (page.isOver || !isOpen()) return
    try {
      const text = page.take()
      if (text !== '') isFull = !output.write(text)
      output.flush?.()
    } catch (error) {
      output.destroy()
      stop(error)
      page.report(error)
    }
  }

  const destroy = (): unknown => isOpen() && output.destroy()
  const leave = (): void => stop(new Error('The client left before the page was complete.'))
  if (!isOpen()) return leave()
  output.on('close', leave)
  output.on('error', leave)
  output.on('drain', () => {
    isFull = false
    resume?.()
  })

  const destination = {
    write(chunk: Uint8Array | string): boolean {
      hasBegun = true
      page.add(chunk)
      // React writes a burst synchronously.
      if (!isSendDue) queueMicrotask(send)
      isSendDue = true
      return !isFull
    },
    end(): void {
      send()
      if (isOpen()) output.end()
      page.end()
    },
    destroy(): void {
      // React has reported the error. Until the shell has been written, `onShellError` may answer.
      if (!hasBegun && output.statusCode && isOpen()) setExpiry(destroy, SHELL_ERROR_GRACE)
      else destroy()
      page.end()
    },
    on(event: string, listener: () => void): void {
      if (event === 'drain') resume = listener
    },
  }

  // Piping makes React call `onHeaders`, so it waits for the task in which React would have anyway.
  const { setImmediate = setTimeout } = globalThis as {
    setImmediate?(callback: () => void): unknown
  }
  setImmediate(() => rendering.pipe(destination as never))
}
