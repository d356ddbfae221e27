import { serialize, type SerializeOptions } from '../codec/snapshots.js'
import { instanceTableOf } from '../ecosystem/atoms/index.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { promiseStatusOf } from '../ecosystem/promises/index.js'
import { dehydrate, type DehydrateOptions, type Snapshot } from '../ecosystem/snapshots/index.js'
import { scriptFor } from './inbox.js'

/** Which state goes to the browser, and how. With no filter, that is every instance. */
export interface StateScriptOptions extends DehydrateOptions, SerializeOptions {
  /** The nonce of the page's Content Security Policy. */
  nonce?: string
}

/** The props of a `<script>` element that hands state to `receiveState`. */
export interface StateScript {
  dangerouslySetInnerHTML: { __html: string }
  nonce: string | undefined
}

/**
 * For a framework that owns the stream, such as Next.js with `useServerInsertedHTML`. Each call of
 * the returned function gives a script with the state that is new since the last, if there is any.
 */
export function createStateScripts(
  ecosystem: Ecosystem,
  options: StateScriptOptions = {},
): () => StateScript | undefined {
  const seen = new Map<string, unknown>()

  return () => {
    const news = takeNews(ecosystem, seen, options)
    if (Object.keys(news).length === 0) return undefined

    const __html = scriptFor(serialize(news, options))
    return { dangerouslySetInnerHTML: { __html }, nonce: options.nonce }
  }
}

function takeNews(
  ecosystem: Ecosystem,
  seen: Map<string, unknown>,
  options: DehydrateOptions,
): Snapshot {
  const changed = [...instanceTableOf(ecosystem.container).byId.values()].filter(
    // A browser can do nothing with a loading state, since its promise stays behind.
    ({ id, value }) => !Object.is(value, seen.get(id)) && promiseStatusOf(value) !== 'loading',
  )
  for (const { id, value } of changed) seen.set(id, value)
  return dehydrate(changed, options)
}
