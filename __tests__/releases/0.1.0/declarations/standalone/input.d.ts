/** The arguments of a recipe's factory. An input that may be `undefined` may be left out. */
export type InputArgs<Input> = undefined extends Input ? [input?: Input] : [input: Input];
