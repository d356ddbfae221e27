/** The base of the errors that function atoms throw. */
export class AtomError extends Error {
  override name = 'AtomError'
}

/** A hook was called outside an atom's body. */
export class ComputationContextRequiredAtomError extends AtomError {
  override name = 'ComputationContextRequiredAtomError'
}

/** `watch`, `dispatch` or `invalidate` was called inside an atom's body. */
export class IllegalOperationAtomError extends AtomError {
  override name = 'IllegalOperationAtomError'
}

/** A hook took the position of another kind of hook. */
export class HookMismatchAtomError extends AtomError {
  override name = 'HookMismatchAtomError'
}

/** A body called more or fewer hooks than before. */
export class HookCountMismatchAtomError extends AtomError {
  override name = 'HookCountMismatchAtomError'
}

/** An effect returned neither a function nor `undefined`. */
export class InvalidCleanupFunctionAtomError extends AtomError {
  override name = 'InvalidCleanupFunctionAtomError'
}

/** A generator atom yielded something that is not a promise. */
export class GeneratorPromiseExpectedAtomError extends AtomError {
  override name = 'GeneratorPromiseExpectedAtomError'
}

/** The ecosystem was wiped while this promise of a generator atom was pending. */
export class ComputationAbortedAtomError extends AtomError {
  override name = 'ComputationAbortedAtomError'
}
