import type { IncomingMessage, RequestListener } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { ZodError } from 'zod'
import { ApiError, messageOf } from '../shared/ApiError.ts'
import type { Conditions } from '../shared/model.ts'
import { pageOf } from '../shared/paging.ts'
import { editBoard, listBoards, readCards } from './boards.ts'
import { readJson, sendJson } from './json.ts'
import * as schemas from './schemas.ts'

/** Serves the API from `file`. Paths are relative to where it is mounted. */
export function createHandler(file: string): RequestListener {
  let conditions: Conditions = { delayMs: 0, isFailing: false }

  async function misbehave(): Promise<void> {
    const { delayMs, isFailing } = conditions
    await sleep(delayMs)
    if (isFailing) throw new ApiError(503, 'The server is set to fail.')
  }

  async function answer(request: IncomingMessage): Promise<unknown> {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost')
    const query = Object.fromEntries(searchParams)
    const route = `${request.method} ${pathname}`

    switch (route) {
      case 'GET /conditions':
        return conditions
      case 'PUT /conditions':
        return (conditions = schemas.conditionsBody.parse(await readJson(request)))
      case 'GET /boards':
        await misbehave()
        return listBoards(file, schemas.accountQuery.parse(query).account)
      case 'GET /cards': {
        const { column, from, ...address } = schemas.pageQuery.parse(query)
        await misbehave()
        return pageOf(readCards(file, address), column, from)
      }
      case 'POST /edits': {
        const edit = schemas.editBody.parse(await readJson(request))
        await misbehave()
        return editBoard(file, schemas.boardQuery.parse(query), edit)
      }
      default:
        throw new ApiError(404, `There is no route ${route}.`)
    }
  }

  return async (request, response) => {
    try {
      sendJson(response, 200, await answer(request))
    } catch (error) {
      if (error instanceof ZodError)
        sendJson(response, 400, { error: schemas.firstProblemIn(error) })
      else
        sendJson(response, (error instanceof ApiError && error.status) || 500, {
          error: messageOf(error),
        })
    }
  }
}
