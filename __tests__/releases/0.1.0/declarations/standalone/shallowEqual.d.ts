/**
 * Whether two values are the same, or are objects of one kind with the same contents, one level
 * deep. Maps compare by entries, sets by members, dates by time, and the rest by own enumerable keys.
 */
export declare function shallowEqual(a: unknown, b: unknown): boolean;
