import { runInNewContext } from 'node:vm'
import { deserialize, type SerializeOptions } from 'ionium/ssr'

/** Runs the state scripts of `html`, and returns the snapshot that each delivers. */
export function partsOf(html: string, options?: SerializeOptions) {
  const page = { document: { currentScript: { remove() {} } }, self: { $ionium: [] } }
  for (const [, code] of html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)) {
    if (code.includes('$ionium')) runInNewContext(code, page)
  }
  return [...page.self.$ionium].map(text => deserialize(text, options))
}
