import type { AnyAtom } from '../../ecosystem/atoms/reads.js';
import type { ParamsArgument } from '../../ecosystem/atoms/reads.js';
import type { ParamsBeforeConfig } from '../../ecosystem/atoms/reads.js';
import type { ReadState } from '../../ecosystem/atoms/reads.js';
import type { WithoutParams } from '../../ecosystem/atoms/reads.js';
import { type ZeduxHookConfig } from './useAtomInstance.js';
type Config = Omit<ZeduxHookConfig, 'subscribe'>;
/** Returns an atom's state, and re-renders when it changes. Suspends on the atom's promise. */
export declare function useAtomValue<A extends import('../../ecosystem/atoms/reads.js').AnyAtom>(atom: A, params: import('../../ecosystem/atoms/reads.js').ParamsArgument<A> | import('../../ecosystem/atoms/reads.js').ParamsBeforeConfig, config?: Config): import('../../ecosystem/atoms/reads.js').ReadState<A>;
export declare function useAtomValue<A extends import('../../ecosystem/atoms/reads.js').AnyAtom>(atom: import('../../ecosystem/atoms/reads.js').WithoutParams<A>): import('../../ecosystem/atoms/reads.js').ReadState<A>;
export {};
