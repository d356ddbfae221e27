import { createRequire } from 'node:module'

/** Node's two ways to load a package. Each gets a different build. */
export const load = {
  import: name => import(name),
  require: createRequire(import.meta.url),
}
