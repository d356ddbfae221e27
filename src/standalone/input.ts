/** The arguments of a recipe's factory. An input that may be `undefined` may be left out. */
export type InputArgs<Input> = undefined extends Input ? [input?: Input] : [input: Input]

/** @internal The first value that a recipe gives for `input`. */
export function fromInput<T, Input>(initial: T | ((input: Input) => T), input: Input): T {
  return typeof initial === 'function' ? (initial as (input: Input) => T)(input) : initial
}
