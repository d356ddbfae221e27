import { isReact18, useImperativeHandle, useLayoutEffect, useState } from './react.js'

type Effect = () => (() => void) | void

/** `useLayoutEffect`, without React 18's warning on the server. */
export function useBeforePaint(effect: Effect, deps?: unknown[]): void {
  const useEffectOfThisReact = isReact18 ? useEffectAsHandle : useLayoutEffect
  useEffectOfThisReact(effect, deps)
}

/** A handle is set and unset when a layout effect would be. */
function useEffectAsHandle(effect: Effect, deps?: unknown[]): void {
  const [runner] = useState(createRunner)
  useImperativeHandle(runner, () => effect, deps)
}

function createRunner(): (effect: Effect | null) => void {
  let cleanup: ReturnType<Effect>
  return effect => {
    cleanup?.()
    cleanup = effect?.()
  }
}
