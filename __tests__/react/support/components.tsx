import { Component, type PropsWithChildren, Suspense } from 'react'
import { type AnyAtomTemplate, useAtomValue } from 'ionium/react'
import { deferred } from './requests.js'

export function Value({ of }: { of: AnyAtomTemplate }) {
  return <p>{useAtomValue(of, [])}</p>
}

/** Shows the data of a promise atom. */
export function Data({ of }: { of: AnyAtomTemplate }) {
  return <p>{useAtomValue(of, []).data}</p>
}

export function Loading({ children }: PropsWithChildren) {
  return <Suspense fallback={<p>loading</p>}>{children}</Suspense>
}

type CatchProps = PropsWithChildren<{ onError?: (error: unknown) => void }>

export class Catch extends Component<CatchProps, { failed: boolean }> {
  override state = { failed: false }

  static getDerivedStateFromError = () => ({ failed: true })

  override componentDidCatch(error: unknown) {
    this.props.onError?.(error)
  }

  override render() {
    return this.state.failed ? <p>failed</p> : this.props.children
  }
}

/** A component that suspends, for a reason unknown to the library, until `open` is called. */
export function createGate() {
  const { promise, resolve } = deferred()
  let isOpen = false
  return {
    Gate({ children }: PropsWithChildren) {
      if (!isOpen) throw promise
      return children
    },
    open() {
      isOpen = true
      resolve()
    },
  }
}
