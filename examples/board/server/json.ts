import type { IncomingMessage, ServerResponse } from 'node:http'
import { ApiError } from '../shared/ApiError.ts'

const MAX_BODY_BYTES = 16_384

export async function readJson(request: IncomingMessage): Promise<unknown> {
  // A form on another site cannot send this type.
  if (request.headers['content-type']?.split(';')[0] !== 'application/json')
    throw new ApiError(415, 'Send the body as application/json.')

  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size <= MAX_BODY_BYTES) chunks.push(chunk)
  }
  if (size > MAX_BODY_BYTES) throw new ApiError(413, `The body is over ${MAX_BODY_BYTES} bytes.`)

  try {
    return JSON.parse(Buffer.concat(chunks).toString())
  } catch {
    throw new ApiError(400, 'The body is not valid JSON.')
  }
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, {
    'cache-control': 'no-store',
    'content-type': 'application/json',
    'x-content-type-options': 'nosniff',
  })
  response.end(JSON.stringify(body))
}
