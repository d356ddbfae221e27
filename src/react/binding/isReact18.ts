import { version } from 'react'

export const isReact18: boolean = /* @__PURE__ */ version.startsWith('18.')
