/** The base of the errors that function atoms throw. */
export declare class AtomError extends Error {
    name: string;
}
/** A hook was called outside an atom's body. */
export declare class ComputationContextRequiredAtomError extends AtomError {
    name: string;
}
/** `watch`, `dispatch` or `invalidate` was called inside an atom's body. */
export declare class IllegalOperationAtomError extends AtomError {
    name: string;
}
/** A hook took the position of another kind of hook. */
export declare class HookMismatchAtomError extends AtomError {
    name: string;
}
/** A body called more or fewer hooks than before. */
export declare class HookCountMismatchAtomError extends AtomError {
    name: string;
}
/** An effect returned neither a function nor `undefined`. */
export declare class InvalidCleanupFunctionAtomError extends AtomError {
    name: string;
}
/** A generator atom yielded something that is not a promise. */
export declare class GeneratorPromiseExpectedAtomError extends AtomError {
    name: string;
}
/** The ecosystem was wiped while this promise of a generator atom was pending. */
export declare class ComputationAbortedAtomError extends AtomError {
    name: string;
}
