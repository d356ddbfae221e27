import { Component, type ReactNode } from 'react'
import { messageOf } from '../../codec/messageOf.js'

interface State {
  message?: string
}

/** Keeps the panel working when a state throws on being looked at, as a revoked proxy does. */
export class Boundary extends Component<{ children: ReactNode }, State> {
  override state: State = {}

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) }
  }

  override render(): ReactNode {
    const { message } = this.state
    if (message === undefined) return this.props.children
    return <p className="blank">This cannot be shown: {message}</p>
  }
}
