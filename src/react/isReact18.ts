import { version } from 'react'

export function isReact18(): boolean {
  return version.startsWith('18.')
}
