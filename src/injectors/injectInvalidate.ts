import { evaluatingInstance } from './nextSlot.js'

/**
 * Returns a function that evaluates this atom again. May be called conditionally.
 *
 * @deprecated Use `injectSelf().invalidate()`.
 */
export function injectInvalidate(): () => void {
  const instance = evaluatingInstance()
  return () => instance.invalidate('injectInvalidate', 'Injector')
}
