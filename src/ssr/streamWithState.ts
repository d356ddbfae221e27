import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { Page, type StreamOptions } from './Page.js'

type Html = ReadableStream<Uint8Array>

/** How long, in milliseconds, React has to answer after its signal has fired. */
const ABORT_GRACE = 50

/**
 * Takes the promise of `renderToReadableStream`, and resolves to the same HTML with each boundary's
 * state ahead of it. It destroys `ecosystem` when the shell fails, the page ends or the stream is
 * cancelled, which aborts the pending promises.
 */
export async function streamWithState(
  rendering: Html | PromiseLike<Html>,
  ecosystem: Ecosystem,
  options: StreamOptions & {
    /** The one that React was given. React 18 does not say if that aborts before the shell. */
    signal?: AbortSignal
  } = {},
): Promise<ReadableStream<Uint8Array>> {
  const page = new Page(ecosystem, options)
  try {
    return withState((await unlessAborted(rendering, options.signal)).getReader(), page)
  } catch (error) {
    page.end()
    throw error
  }
}

function unlessAborted(rendering: Html | PromiseLike<Html>, signal?: AbortSignal): Promise<Html> {
  return new Promise((resolve, reject) => {
    // A shell that is ready is still sent, and React takes a task or two to close its boundaries.
    const abort = (): void => void setTimeout(() => reject(signal?.reason), ABORT_GRACE)
    if (signal?.aborted) abort()
    signal?.addEventListener('abort', abort)
    void Promise.resolve(rendering)
      .then(resolve, reject)
      .then(() => signal?.removeEventListener('abort', abort))
  })
}

function withState(reader: ReadableStreamDefaultReader<Uint8Array>, page: Page): Html {
  const encoder = new TextEncoder()
  let next = reader.read()

  /** React queues a burst synchronously, so the burst is over once a task passes with no chunk. */
  async function readBurst(): Promise<{ isLast: boolean }> {
    let result: Awaited<typeof next> | void = await next
    const pause = new Promise<void>(resolve => setTimeout(resolve))
    while (result && !result.done) {
      page.add(result.value)
      result = await Promise.race([(next = reader.read()), pause])
    }
    return { isLast: result !== undefined }
  }

  function stop(reason: unknown): void {
    // This rejects only if React's stream has failed, which `pull` passes on.
    reader.cancel(reason).catch(() => {})
    page.end()
  }

  return new ReadableStream({
    async pull(controller) {
      try {
        const { isLast } = await readBurst()
        if (page.isOver) return
        const text = page.take()
        if (text !== '' || !isLast) controller.enqueue(encoder.encode(text))
        if (!isLast) return
        controller.close()
        page.end()
      } catch (error) {
        stop(error)
        page.report(error)
        throw error
      }
    },
    cancel: stop,
  })
}
