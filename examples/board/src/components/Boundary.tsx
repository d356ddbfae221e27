import { retryFailed, useEcosystem } from 'ionium/react'
import { Suspense, useRef, type ReactNode } from 'react'
import { messageOf } from '../../shared/ApiError.ts'
import { ErrorBoundary } from './ErrorBoundary.tsx'

/** Stands in for `subject` while that loads, and offers a retry if it fails. */
export function Boundary({ subject, children }: { subject: string; children: ReactNode }) {
  const ecosystem = useEcosystem()
  const container = useRef<HTMLDivElement>(null)

  function retry(reset: () => void) {
    // The button is about to go, and would take the keyboard's place in the page with it.
    container.current?.focus()
    retryFailed(ecosystem)
    reset()
  }

  return (
    <div ref={container} className="boundary" tabIndex={-1}>
      <ErrorBoundary
        fallback={(error, reset) => (
          <div className="placeholder" role="alert">
            <strong>Could not load {subject}</strong>
            <p>{messageOf(error)}</p>
            <button className="primary" onClick={() => retry(reset)}>
              Retry
            </button>
          </div>
        )}
      >
        <Suspense
          fallback={
            <p className="placeholder" role="status">
              Loading {subject}…
            </p>
          }
        >
          {children}
        </Suspense>
      </ErrorBoundary>
    </div>
  )
}
