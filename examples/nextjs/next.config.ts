import { join } from 'node:path'
import type { NextConfig } from 'next'

const config: NextConfig = {
  // ionium is linked from the root of this repository. An app that installs it needs no config.
  turbopack: { root: join(process.cwd(), '../..') },
}

export default config
