import type { AnyAtom } from '../ecosystem/atoms/reads.js';
import type { AtomGetters } from '../ecosystem/atoms/AtomGetters.js';
import type { ParamsArgument } from '../ecosystem/atoms/reads.js';
import type { ReadState } from '../ecosystem/atoms/reads.js';
import type { WithoutParams } from '../ecosystem/atoms/reads.js';
import { type DataOf } from './progress.js';
/** The getters of an ion, and the means to wait for another atom. */
export interface NeedGetters extends AtomGetters {
    /**
     * Returns an atom's data, or throws its error. If it is loading, the run ends here, and starts
     * again from the top when the data is in.
     */
    need<A extends import('../ecosystem/atoms/reads.js').AnyAtom>(atom: A, params: import('../ecosystem/atoms/reads.js').ParamsArgument<A>): DataOf<import('../ecosystem/atoms/reads.js').ReadState<A>>;
    need<A extends import('../ecosystem/atoms/reads.js').AnyAtom>(atom: import('../ecosystem/atoms/reads.js').WithoutParams<A>): DataOf<import('../ecosystem/atoms/reads.js').ReadState<A>>;
    /** Like `need`, for instances and templates without params. They all load at once. */
    needAll<Atoms extends import('../ecosystem/atoms/reads.js').AnyAtom[]>(...atoms: {
        [Index in keyof Atoms]: import('../ecosystem/atoms/reads.js').WithoutParams<Atoms[Index]>;
    }): {
        [Index in keyof Atoms]: DataOf<import('../ecosystem/atoms/reads.js').ReadState<Atoms[Index]>>;
    };
}
