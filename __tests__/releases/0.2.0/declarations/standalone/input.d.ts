/** The arguments of a recipe's factory. An input that may be `undefined` may be left out. */
type InputArgs<Input> = undefined extends Input ? [input?: Input] : [input: Input];
type SharedInputArgs<Input> = [InputArgs<Input>][0];
export type { SharedInputArgs as InputArgs };
