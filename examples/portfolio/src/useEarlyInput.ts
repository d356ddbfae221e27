import { useEffectEvent, useLayoutEffect, useRef } from 'react'

/**
 * Returns a ref for an input, and calls `onInput` if the user typed in it before it hydrated. React
 * sends no event for that text, and would leave it on screen with no state behind it.
 */
export function useEarlyInput(onInput: (input: HTMLInputElement) => void) {
  const ref = useRef<HTMLInputElement>(null)
  const report = useEffectEvent(onInput)

  useLayoutEffect(() => {
    const input = ref.current
    if (input && input.value !== input.defaultValue) report(input)
  }, [])

  return ref
}
