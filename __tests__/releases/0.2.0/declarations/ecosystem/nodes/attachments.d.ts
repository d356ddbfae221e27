/** Any function atom. */
type AtomFunction = (...args: never) => unknown;
type SharedAtomFunction = [AtomFunction][0];
export type { SharedAtomFunction as AtomFunction };
