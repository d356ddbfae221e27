import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { type ReactNode, StrictMode } from 'react'
import { EcosystemProvider } from 'ionium/react'
import { ecosystem } from './sandbox.js'

let page: { rerender(ui: ReactNode): void } | undefined

/** Runs `action`, then lets React and all microtasks finish. Fires no timer. */
export const perform = (action: () => unknown) => act(async () => void action())

export const advance = (ms = 0) => act(() => jest.advanceTimersByTimeAsync(ms))

export const click = (label: string) => perform(() => fireEvent.click(screen.getByText(label)))

/** Renders `ui` as the whole page. A later call in the same test updates that root. */
export const showRoot = (ui: ReactNode) =>
  perform(() => (page ? page.rerender(ui) : (page = render(ui, { onCaughtError() {} }))))

/** Renders `ui` under a provider of the test's ecosystem. */
export const show = (ui: ReactNode) =>
  showRoot(<EcosystemProvider ecosystem={ecosystem}>{ui}</EcosystemProvider>)

export const showStrict = (ui: ReactNode) =>
  showRoot(
    <StrictMode>
      <EcosystemProvider ecosystem={ecosystem}>{ui}</EcosystemProvider>
    </StrictMode>,
  )

/** Synchronous: only the commit and its effects have run when it returns. */
export function unmount() {
  cleanup()
  page = undefined
}

/** Mounts a component that calls `useHook`, and records what each of its renders got. */
export async function showHook<Result, Props = void>(
  useHook: (props: Props) => Result,
  initialProps?: NoInfer<Props>,
) {
  const renders: Result[] = []
  function Host({ props }: { props: Props }) {
    renders.push(useHook(props))
    return null
  }
  const rerender = (props: Props) => show(<Host props={props} />)
  await rerender(initialProps as Props)
  return { renders, rerender, latest: () => renders[renders.length - 1] }
}

/** The text of each paragraph that React has not hidden. */
export const paragraphs = () =>
  [...document.querySelectorAll('p')]
    .filter(paragraph => !paragraph.closest('[style*="display: none"]'))
    .map(paragraph => paragraph.textContent)

export const text = () => paragraphs().join(' ')

// React 18's counterpart of `onCaughtError`: it stays quiet about an error that a boundary caught.
window.addEventListener('error', event => event.preventDefault())

afterEach(unmount)
