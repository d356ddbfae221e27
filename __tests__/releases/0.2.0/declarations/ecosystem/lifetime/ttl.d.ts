import type { Untyped } from '../../store/actionTypes.js';
import type { Observable } from '../../store/types.js';
import { type Cleanup } from '../nodes/cleanUp.js';
/** How long an instance outlives its last dependent: in milliseconds, or until something happens. */
export type AtomInstanceTtl = number | Promise<import('../../store/actionTypes.js').Untyped> | Observable<import('../../store/actionTypes.js').Untyped>;
/** A ttl, or a function that gives one each time it starts. */
type TtlSetting = AtomInstanceTtl | (() => AtomInstanceTtl) | undefined;
type SharedTtlSetting = [TtlSetting][0];
export type { SharedTtlSetting as TtlSetting };
/** Something that has a ttl. */
interface Expiring {
    readonly id: string;
    /** Set while its ttl is running. */
    cancelTtl: Cleanup | undefined;
    destroy(): void;
}
/** Starts the ttl of an instance that has turned stale. Returns whether it has run out already. */
export declare function startTtl(instance: Expiring, setting: TtlSetting): boolean;
export declare function stopTtl(instance: Expiring): void;
export declare function isEndless(ttl: TtlSetting): boolean;
export {};
