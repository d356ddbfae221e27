import { join } from 'node:path'
import type { NextConfig } from 'next'

const config: NextConfig = {
  cacheComponents: true,
  partialPrefetching: true,
  // ionium is linked from the root of this repository. An app that installs it can leave this out.
  turbopack: { root: join(process.cwd(), '../..') },
}

export default config
