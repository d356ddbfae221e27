import { deferFlush } from '../../graph/index.js'
import type { Container } from './Container.js'

/** Calls `write` for state that has come from elsewhere. What dependents write in turn has not. */
export function receive(container: Container, write: () => void): void {
  const { isReceiving } = container
  deferFlush(() => {
    container.isReceiving = true
    try {
      write()
    } finally {
      container.isReceiving = isReceiving
    }
  })
}
