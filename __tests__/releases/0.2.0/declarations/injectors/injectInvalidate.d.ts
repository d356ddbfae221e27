/**
 * Returns a function that evaluates this atom again. May be called conditionally.
 *
 * @deprecated Use `injectSelf().invalidate()`.
 */
export declare function injectInvalidate(): () => void;
