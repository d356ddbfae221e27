import { ApiError } from '../../shared/ApiError.ts'
import type { BoardApi } from './boardApi.ts'

/** A board's requests go one at a time, so one that hung would hold up the rest. */
const TIMEOUT_MS = 15_000

async function request<T>(path: string, query: Record<string, string>, init: RequestInit = {}) {
  const timeout = AbortSignal.timeout(TIMEOUT_MS)
  const signal = init.signal ? AbortSignal.any([init.signal, timeout]) : timeout
  let response: Response
  let body: unknown
  try {
    response = await fetch(`/api/${path}?${new URLSearchParams(query)}`, { ...init, signal })
    body = await response.json()
  } catch {
    throw new ApiError(undefined, 'The server did not answer.')
  }
  if (!response.ok) throw new ApiError(response.status, (body as { error: string }).error)
  return body as T
}

const withBody = (method: string, body: unknown): RequestInit => ({
  method,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
})

export const httpApi: BoardApi = {
  boards: (account, signal) => request('boards', { account }, { signal }),
  page: (address, column, from, signal) =>
    request('cards', { ...address, column, from }, { signal }),
  edit: (address, edit) => request('edits', address, withBody('POST', edit)),
  conditions: () => request('conditions', {}),
  setConditions: conditions => request('conditions', {}, withBody('PUT', conditions)),
}
